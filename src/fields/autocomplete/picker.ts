import { computed, shallowRef } from 'vue'
import { oncePer } from '../../data/once-per.js'
import { InvalidValue, say } from '../../locale/message.js'
import { choiceMessages } from '../../locale/messages/choice.js'
import { comboboxMessages } from '../../locale/messages/combobox.js'
import type { View } from '../../type/view.js'
import { ChoiceList, type Choice } from '../choice/choice-list.js'
import { sourceOf } from '../choice/choice-source.js'
import { choiceViews, labelOf, preferredOf } from '../choice/choice-views.js'
import { matching, spelledOut, type Option } from '../combobox/matching.js'
import { heldBy } from './held.js'
import type { AutocompleteOptions } from './options.js'
import { remoteOf } from './remote-choices.js'

/** Text that was left in the box and names no choice. As the field's value it is unreadable, and so stops a submit. */
class Unlisted extends InvalidValue {
  constructor(readonly text: string) {
    super(say(comboboxMessages, 'notInList'))
  }

  override toString(): string {
    return this.text
  }
}

/** One thing that the field holds. It has no `value` if it is not on offer. */
interface Chosen {
  label: string
  data: unknown
  value?: string
  /** Its label has yet to arrive. */
  isLoading: boolean
}

const optionsFrom = (view: View, choices: Choice[]): Option[] =>
  choiceViews(view, [...new Set(choices)], new Set()).flatMap((each): Option[] =>
    each.choices ? each.choices.map((choice) => ({ ...choice, group: each.label })) : [each],
  )

function chosenFor(view: View, data: unknown): Chosen {
  const { list, state } = sourceOf(view)
  const choice = list.value.byData(data)
  const shown = choice ?? new ChoiceList([{ data }], view.options as AutocompleteOptions).choices[0]
  const isUnnamed = shown.label === shown.value
  const isLoading = isUnnamed && (state.value === 'loading' || !!remoteOf(view)?.isResolving(data))
  const label = isLoading ? view.translate(say(choiceMessages, 'loading')) : labelOf(view, shown.label)
  return { label, data: shown.data, value: choice?.value, isLoading }
}

/** What the user types, is offered and picks in one field. It outlives the widget, as all of a field's state does. */
class Picker {
  /** What was typed since the box was last left. Typing is no edit: picking is. */
  readonly #draft = shallowRef<string>()

  readonly chosen = computed(() => heldBy(this.view).map((data) => chosenFor(this.view, data)))

  readonly #all = computed(() => {
    const { list } = sourceOf(this.view)
    // A choice that is listed twice is offered once.
    const choices = list.value.choices.map(({ value }) => list.value.byValue(value)!)
    return optionsFrom(this.view, [...preferredOf(this.view), ...choices])
  })

  readonly options = computed(() => this.optionsFor(this.typed ?? ''))

  constructor(readonly view: View) {}

  /** The text that stands in the box in place of a label. */
  get typed(): string | undefined {
    const { value } = this.view
    return this.#draft.value ?? (value instanceof Unlisted ? value.text : undefined)
  }

  get values(): string[] {
    return this.chosen.value.flatMap(({ value }) => value ?? [])
  }

  /** What a search found is not filtered again: the server may know more than the labels. */
  optionsFor(query: string): readonly Option[] {
    const answer = remoteOf(this.view)?.search.answer.value
    if (!answer || answer.state === 'idle') return matching(this.#all.value, query)
    const list = sourceOf(this.view).list.value
    return optionsFrom(
      this.view,
      answer.offers.flatMap(({ data }) => list.byData(data) ?? []),
    )
  }

  get note(): string | undefined {
    return this.noteFor(this.options.value)
  }

  /** Why a list has nothing, or nothing yet. */
  noteFor(options: readonly Option[]): string | undefined {
    const { view } = this
    const states = [sourceOf(view).state.value, remoteOf(view)?.search.answer.value.state]
    if (states.includes('loading')) return view.translate(say(choiceMessages, 'loading'))
    if (states[0] === 'failed') return view.translate(say(choiceMessages, 'choicesFailed'))
    if (states[1] === 'failed') return view.translate(say(comboboxMessages, 'searchFailed'))
    if (states[1] === 'idle') return view.translate(say(comboboxMessages, 'typeToSearch'))
    return options.length ? undefined : view.translate(say(comboboxMessages, 'noMatches'))
  }

  /** Starts the search for what is in the box, unless it has been answered or is under way. */
  search(): void {
    remoteOf(this.view)?.search.ask(this.typed ?? '')
  }

  type(text: string): void {
    if (text) this.#draft.value = text
    else if (this.view.options.multiple) this.revert()
    else this.#hold([])
  }

  /** Where several can be chosen, picking one that is chosen takes it away. */
  pick({ value }: Option): void {
    const { values } = this
    if (this.view.options.multiple) {
      this.#hold(values.includes(value) ? values.filter((each) => each !== value) : [...values, value])
    } else if (value === values[0]) this.revert()
    else this.#hold([value])
  }

  remove(index: number): void {
    // Until there are choices no value stands for the others, and they would go too.
    if (sourceOf(this.view).state.value !== 'ready') return
    this.#draft.value = this.typed
    this.view.value = this.chosen.value.flatMap(({ value }, place) => (place === index ? [] : (value ?? [])))
  }

  /** Takes the typed text away, and leaves what is chosen. */
  revert(): void {
    this.#draft.value = undefined
    // Writing the data back ends the unreadable text, and keeps data that no value stands for.
    const { value, data } = this.view
    if (value instanceof Unlisted) this.view.data = Array.isArray(data) ? [...data] : data
  }

  /** Picks the option whose label was typed out. Says whether there was one. */
  pickTyped(orElse?: Option): boolean {
    const option = spelledOut(this.options.value, this.typed ?? '') ?? orElse
    if (!option || option.attr?.disabled) return false
    if (this.values.includes(option.value)) this.revert()
    else this.pick(option)
    return true
  }

  commit(): void {
    const text = this.#draft.value
    if (text === undefined) return
    const [first] = this.chosen.value
    if (!text.trim()) this.type('')
    else if (!this.view.options.multiple && text.trim() === first?.label) this.revert()
    else if (!this.pickTyped()) this.view.value = new Unlisted(text)
    this.discard()
  }

  discard(): void {
    this.#draft.value = undefined
    remoteOf(this.view)?.search.stop()
  }

  #hold(values: string[]): void {
    this.#draft.value = undefined
    this.view.value = this.view.options.multiple ? values : (values[0] ?? '')
  }
}

export const pickerOf = /* @__PURE__ */ oncePer((view: View) => new Picker(view))
