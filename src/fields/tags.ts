import { fail } from '../diagnostics/errors.js'
import { say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import { builtIn } from '../type/built-in.js'
import { contextOf, readOption } from '../type/merge-options.js'
import type { Type } from '../type/type.js'
import type { View } from '../type/view.js'
import { ItemLabel } from './combobox/chips.js'
import { addTags, commitDraft, draftOf, removeTag, tagsIn } from './tags/draft.js'
import type { TagsOptions, TagsVars } from './tags/options.js'
import { tagsControl } from './tags/tags-control.js'
import { TagsWidget } from './tags/tags-widget.js'

function suggestionsOf(view: View): string[] | undefined {
  const option = view.options.suggestions
  if (option == null) return undefined
  const given = readOption(option, contextOf(view)) ?? []
  return Array.isArray(given) ? tagsIn(given) : fail('wrong-option', view.path, 'suggestions', 'an array of strings')
}

/**
 * A list of words that the user types. Enter or a comma adds one, and so does leaving the box or submitting.
 * @example field(TagsType, { suggestions: ['vue', 'forms'], max: 5 })
 */
export const TagsType: Type<'form' | 'tags', TagsOptions, string[], { vars: TagsVars; ownBlocks: 'tags_chip' }> =
  builtIn<TagsOptions>({
    name: 'tags',
    options: { compound: false, suggestions: undefined, min: undefined, max: undefined },
    blocks: { tags_widget: TagsWidget, tags_chip: ItemLabel },
    transformer: { handlesEmpty: true, toView: (data) => (data as string[] | null) || [], toData: tagsIn },
    expects: (data) =>
      (!Array.isArray(data) || data.some((tag) => tag && typeof tag === 'object')) && 'an array of strings',
    vars: (view): Omit<TagsVars, 'item'> & { fullName: string } => ({
      fullName: `${view.vars.fullName}[]`,
      tags: tagsIn(view.value),
      suggestions: suggestionsOf(view),
      addTag: (tag) => addTags(view, [tag]),
      removeTag: (tag) => removeTag(view, tag),
      nameOfRemove: (label) => view.translate(say(coreMessages, 'removeEntry', { label })),
    }),
    control: tagsControl,
    commit: commitDraft,
    discard: (view) => (draftOf(view).text.value = ''),

    check(data, view, { min = 0, max = Infinity }) {
      const { length } = tagsIn(data)
      if (length && length < min) return say(coreMessages, 'tooFewEntries', { count: min })
      return length > max && say(coreMessages, 'tooManyEntries', { count: max })
    },
  })
