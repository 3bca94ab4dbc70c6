import { h, type VNode } from 'vue'
import { VChip } from 'vuetify/components/VChip'
import { VTextField } from 'vuetify/components/VTextField'
import { FormBlock, type TagsVars, type Vars } from '../../index.js'
import { hiddenInputs, widget } from '../library/blocks.js'
import { suggestionList, suggestionsId } from '../library/suggestions.js'
import { textBox } from './inputs.js'

/** Chips in a text field. VCombobox would keep half a tag to itself, where a submit could not take it in. */
export const Tags = widget(({ view, control, ...props }) => {
  const vars = props.vars as Vars & TagsVars
  const chip = (tag: string): VNode =>
    h(
      VChip,
      {
        key: tag,
        size: 'small',
        closable: !vars.disabled,
        closeLabel: vars.nameOfRemove(tag),
        modelValue: true,
        'onUpdate:modelValue'() {
          vars.removeTag(tag)
          view.focus()
        },
      },
      () => h('bdi', [h(FormBlock, { view, name: 'tags_chip', vars: { item: { label: tag, data: tag } } })]),
    )
  // Vuetify gives its root the listeners too, where a key on a chip's button would count as one in the box.
  const onKeydown = (event: KeyboardEvent): unknown =>
    event.target instanceof HTMLInputElement &&
    [control.onKeydown].flat().forEach((listener) => (listener as (event: Event) => void)(event))
  const box = {
    ...control,
    onKeydown,
    class: ['fb-v-tags', control.class],
    active: vars.tags.length > 0,
    list: suggestionsId(vars),
  }
  return textBox(
    VTextField,
    { view, vars, control: box },
    { default: () => [...vars.tags.map(chip), ...hiddenInputs({ vars }, vars.tags), suggestionList(vars)] },
  )
})
