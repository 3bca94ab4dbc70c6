import { shallowRef, type Ref } from 'vue'
import { oncePer } from '../../data/once-per.js'
import type { View } from '../../type/view.js'

/** Commas, also those of Arabic, Chinese and Japanese, and what parts the cells and lines of a pasted list. */
export const SEPARATOR = /[,،，、\t\r\n]/

/** Pasted text brings marks that cannot be seen. */
const trim = (text: string): string => text.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g, '').trim()

/** The tags in a list or in a text, each once. */
export function tagsIn(value: unknown): string[] {
  const items = Array.isArray(value) ? value : String(value ?? '').split(SEPARATOR)
  return [...new Set(items.map((item) => trim(String(item ?? ''))))].filter(Boolean)
}

/** What is in a field's text box, and is no tag yet. */
interface Draft {
  text: Ref<string>
  /** The tags that the last attempt did not add, as they were there already. */
  repeated: Ref<readonly string[]>
}

export const draftOf = /* @__PURE__ */ oncePer<View, Draft>(() => ({ text: shallowRef(''), repeated: shallowRef([]) }))

/** Adds those of the tags that are new, and leaves `rest` in the box. */
export function addTags(view: View, given: string | readonly string[], rest = ''): void {
  const { text, repeated } = draftOf(view)
  const before = tagsIn(view.value)
  const tags = tagsIn(given)
  text.value = rest
  repeated.value = tags.filter((tag) => before.includes(tag))
  if (tags.length > repeated.value.length) view.value = tagsIn([...before, ...tags])
}

export function removeTag(view: View, tag: string): void {
  view.value = tagsIn(view.value).filter((each) => each !== tag)
}

export function commitDraft(view: View): void {
  const text = draftOf(view).text.value
  if (text) addTags(view, text)
}
