import { computed, defineComponent, h, mergeProps } from 'vue'
import type { WidgetProps } from '../../components/block-props.js'
import { useLook } from '../../components/use-look.js'
import { say } from '../../locale/message.js'
import { comboboxMessages } from '../../locale/messages/combobox.js'
import type { Vars } from '../../type/view.js'
import { useChips } from '../combobox/chips.js'
import { matching } from '../combobox/matching.js'
import { classesOf, useScripted } from '../combobox/text-box.js'
import { hiddenInputs, liveRegion } from '../combobox/unseen.js'
import { useCombobox } from '../combobox/use-combobox.js'
import { draftOf } from './draft.js'
import type { TagsVars } from './options.js'

/** The tags as chips, and a text box that is a combobox if there are suggestions. */
export const TagsWidget = defineComponent(
  (props: WidgetProps & { vars: Vars & TagsVars }) => {
    const look = useLook()
    const isScripted = useScripted()
    const unused = computed(() => {
      const { tags, suggestions } = props.vars
      return [...new Set(suggestions)].flatMap((tag) => (tags.includes(tag) ? [] : { label: tag, value: tag }))
    })
    const combobox = useCombobox(props, {
      options: () => matching(unused.value, draftOf(props.view).text.value),
      pick({ value }) {
        props.vars.addTag(value)
        combobox.close()
      },
    })
    const chips = useChips(props, {
      block: 'tags_chip',
      items: () => props.vars.tags.map((tag) => ({ label: tag, data: tag })),
      remove: (index) => props.vars.removeTag(props.vars.tags[index]),
      box: combobox.box,
    })

    /** A tag that was typed out ends the need for the list. */
    function closeOnceAdded(event: KeyboardEvent): void {
      if (event.defaultPrevented && (event.key === 'Enter' || event.key === ',')) combobox.close()
    }

    return () => {
      const { view, vars, control } = props
      const label = draftOf(view).repeated.value.join(', ')
      const box = mergeProps(
        classesOf(look, 'input', control),
        vars.suggestions && isScripted.value ? combobox.attributes() : {},
        control,
        // With no script, what is typed is posted as one more tag.
        { ref: combobox.box, name: isScripted.value ? undefined : vars.fullName, onKeydown: closeOnceAdded },
      )
      return h('div', { class: 'fb-tags' }, [
        chips.draw(isScripted.value),
        h('div', { hidden: true }, hiddenInputs(vars, Array.isArray(view.value) ? view.value : vars.tags)),
        h('input', box),
        combobox.popup(),
        liveRegion(
          chips.news.value,
          label && view.translate(say(comboboxMessages, 'chipRepeated', { label })),
          combobox.summary(),
        ),
      ])
    }
  },
  { name: 'TagsWidget', props: ['view', 'vars', 'control'] },
)
