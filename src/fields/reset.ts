import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { ButtonType } from './button.js'

/** A button that puts the form back to its baseline. */
export const ResetType: Type<'button' | 'reset', unknown, never> = builtIn({
  name: 'reset',
  parent: ButtonType,
  vars: () => ({ type: 'reset' }),
  control: (control, view) => ({
    ...control,
    // In a tag, the tag's reset event does it, which the app can cancel.
    onClick: (event: Event) => (event.currentTarget as HTMLButtonElement).form || view.root.reset(),
  }),
})
