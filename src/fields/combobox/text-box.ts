import { onMounted, shallowRef, type Ref } from 'vue'
import type { ThemeLook } from '../../components/use-look.js'
import type { Attributes } from '../../type/options.js'
import type { Vars } from '../../type/view.js'
import { hydratedNode, isServerRender } from '../../vue/internals.js'

/** Going to another window, to look something up, is not leaving the field. */
export const isWindowBlur = (event: Event | undefined): boolean =>
  !!event?.isTrusted && ((event.target as Node).getRootNode() as Document).activeElement === event.target

export const isLocked = ({ disabled, attr }: Vars): boolean => disabled || !!attr.disabled || !!attr.readonly

/** A press on Backspace in an empty box. Holding the key to clear the text must not go on to the chips. */
export const asksToRemoveLast = (event: KeyboardEvent): boolean =>
  event.key === 'Backspace' && !event.repeat && !(event.target as HTMLInputElement).value

/** False in a server render and while that hydrates, where only what works with no script may be drawn. */
export function useScripted(): Ref<boolean> {
  const isScripted = shallowRef(!isServerRender() && !hydratedNode())
  onMounted(() => (isScripted.value = true))
  return isScripted
}

/** Makes a control a box whose text is not the field's value, so that it is not posted, nor needed once there are chips. */
export function asTextBox({ name, required, ...control }: Attributes, hasChips: boolean): Attributes {
  const requirement = hasChips ? { 'aria-required': required } : { required }
  return { type: 'text', autocomplete: 'off', 'data-name': name, ...requirement, ...control }
}

export const classesOf = (look: ThemeLook, element: 'input' | 'select', control: Attributes): Attributes => ({
  class: [look(element), !!control['aria-invalid'] && look('invalid')],
})
