import { isBlank, isPlain } from '../data/plain.js'
import { builtIn } from '../type/built-in.js'
import type { Constraint } from '../type/constraint.js'
import { readOption, toList } from '../type/merge-options.js'
import type { OptionContext } from '../type/options.js'
import type { Type } from '../type/type.js'
import type { CollectionView } from '../type/view.js'
import { CollectionType, type CollectionOptions } from './collection.js'
import { locate } from './map/locate.js'
import { mapTransformer } from './map/map-transformer.js'
import { MapRowWidget } from './map/row-widget.js'
import { rowField } from './map/row.js'
import type { TextType } from './text.js'
import { writingThrough } from './writing-through.js'

/** The options of a map. `entryType` and `entryOptions` are those of each value. */
export interface MapOptions extends Pick<
  CollectionOptions,
  'entryType' | 'entryOptions' | 'allowAdd' | 'allowDelete' | 'deleteEmpty' | 'min' | 'max'
> {
  keyConstraints?: Constraint<string> | readonly Constraint<string>[]
  /** The options of each key's text field, such as its `label`. */
  keyOptions?: object
}

/**
 * A record whose keys the user names, with a row for each key and value. It may be empty, unless `min` says otherwise.
 * @example field(MapType, { entryType: IntegerType, keyConstraints: string().max(20) })
 */
export const MapType: Type<
  'form' | 'collection' | 'map',
  MapOptions,
  Record<string, unknown>,
  { entryType: typeof TextType; keyedRows: true }
> = builtIn<MapOptions>({
  name: 'map',
  parent: CollectionType,
  options: { allowAdd: true, allowDelete: true, keyConstraints: undefined, keyOptions: undefined },

  // A required field must be filled, and a map need not. So `required` only says whether its rows are checked while blank.
  normalize: ({ required, emptyData, transformer }) => ({
    // Under another transformer, the data is no record.
    ...(emptyData === undefined && toList(transformer).length === 1 && { emptyData: {} }),
    required: (context: OptionContext) =>
      (context.view as CollectionView).kept.length > 0 && readOption(required, context),
  }),
  vars: () => ({ required: false }),

  entry: ({ entryType, entryOptions, keyConstraints, keyOptions }) =>
    rowField(entryType!, entryOptions, { constraints: keyConstraints, ...keyOptions }),
  transformer: mapTransformer,
  expects: (data) => (Array.isArray(data) ? data.length > 0 : !isPlain(data)) && 'an object',
  // One that came as `null`, or as PHP's `[]`, is a record while it is edited.
  expose: (data, view) => writingThrough(isBlank(data) ? (view.options.emptyData ?? data) : data, view),
  locate,
  blocks: { map_entry_widget: MapRowWidget, map_entry_display: MapRowWidget },
})
