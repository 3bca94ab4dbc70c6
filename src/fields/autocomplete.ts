import { fail } from '../diagnostics/errors.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { AutocompleteWidget } from './autocomplete/autocomplete-widget.js'
import type { AutocompleteData, AutocompleteOptions, AutocompleteVars } from './autocomplete/options.js'
import { pickerOf } from './autocomplete/picker.js'
import { remoteOf } from './autocomplete/remote-choices.js'
import { ChoiceType } from './choice.js'
import { ItemLabel } from './combobox/chips.js'

/**
 * A choice that is found by typing: among its `choices`, or with `search`.
 * @example field(AutocompleteType, { search: (query, { signal }) => api.findUsers(query, signal) })
 */
export const AutocompleteType: Type<
  'form' | 'choice' | 'autocomplete',
  AutocompleteOptions,
  AutocompleteData,
  { vars: AutocompleteVars; ownBlocks: 'autocomplete_option' | 'autocomplete_chip' }
> = builtIn<AutocompleteOptions & { expanded: boolean }>({
  name: 'autocomplete',
  parent: ChoiceType,
  // `null` takes the parent's default away, for `normalize` to fill in.
  options: { search: undefined, resolve: undefined, minLength: 1, translateChoices: null as never },
  blocks: { autocomplete_widget: AutocompleteWidget, autocomplete_option: ItemLabel, autocomplete_chip: ItemLabel },

  normalize: ({ search, choiceLoader, translateChoices }) => ({
    expanded: false,
    // What a search finds comes from a database, and is no key of a translation.
    translateChoices: translateChoices ?? !search,
    ...(search && { choiceLoader: (given, view) => remoteOf(view)!.offers(choiceLoader?.(given, view) ?? given) }),
  }),

  setup(view, options) {
    for (const name of ['search', 'resolve'] as const) {
      if (options[name] && typeof options[name] !== 'function') fail('wrong-option', view.path, name, 'a function')
    }
    remoteOf(view)?.follow()
  },

  vars(view) {
    const search = remoteOf(view)?.search
    const { state, error } = search?.answer.value ?? {}
    return {
      search: search && ((query: string) => search.ask(query)),
      listed(query = '') {
        const choices = pickerOf(view).optionsFor(query)
        return { choices, note: pickerOf(view).noteFor(choices) }
      },
      ...(state === 'loading' && { loading: true }),
      ...(state === 'failed' && { loadError: error }),
    }
  },

  commit: (view) => pickerOf(view).commit(),
  discard: (view) => pickerOf(view).discard(),
})
