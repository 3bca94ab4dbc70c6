import { say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import { builtIn } from '../type/built-in.js'
import type { Live } from '../type/options.js'
import type { Type } from '../type/type.js'
import type { CollectionView } from '../type/view.js'
import { TextType } from './text.js'

/** The options of a collection. */
export interface CollectionOptions {
  /** The default is `TextType`. */
  entryType?: Type
  entryOptions?: object
  /** The three `allow` options govern the buttons. The methods always work. */
  allowAdd?: boolean
  allowDelete?: boolean
  allowMove?: boolean
  /** The data of an entry that is added without any. */
  prototypeData?: unknown
  /** Leaves empty entries, or those for which the function is true, out of what is submitted. */
  deleteEmpty?: boolean | ((data: never) => boolean)
  min?: Live<number | undefined>
  max?: Live<number | undefined>
}

/** A list of entries of one type. It may be empty, unless `min` says otherwise. */
export const CollectionType: Type<'form' | 'collection', CollectionOptions, unknown[], { entryType: typeof TextType }> =
  builtIn<CollectionOptions>({
    name: 'collection',
    options: {
      entryType: TextType,
      allowAdd: false,
      allowDelete: false,
      allowMove: false,
      deleteEmpty: false,
      entryOptions: undefined,
      prototypeData: undefined,
      min: undefined,
      max: undefined,
    },
    entry: ({ entryType, entryOptions }) => ({ type: entryType!, options: entryOptions }),
    vars: (_, { allowAdd, allowDelete, allowMove }) => ({ allowAdd, allowDelete, allowMove }),
    check(_, view, { min = 0, max = Infinity }) {
      const count = (view as CollectionView).kept.length
      if (count < min) return say(coreMessages, 'tooFewEntries', { count: min })
      return count > max && say(coreMessages, 'tooManyEntries', { count: max })
    },
  })
