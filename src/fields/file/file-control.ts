import type { VNode } from 'vue'
import type { Attributes } from '../../type/options.js'
import type { Vars, View } from '../../type/view.js'
import { elementOf } from '../../vue/internals.js'

/** Makes the input hold the field's files, which no attribute can. */
function hold(input: HTMLInputElement, files: readonly Blob[]): void {
  const held = [...(input.files ?? [])]
  if (held.length === files.length && held.every((file, index) => file === files[index])) return
  if (!files.length) input.value = ''
  else if (typeof DataTransfer !== 'undefined') {
    const transfer = new DataTransfer()
    for (const file of files)
      transfer.items.add('name' in file ? (file as File) : new File([file], 'blob', { type: file.type }))
    input.files = transfer.files
  }
}

/** What makes a native file input work, also one that is written by hand. `choose` takes what was picked. */
export function fileControl(
  { value, onInput, required, ...control }: Attributes,
  view: View,
  vars: Vars,
  choose = (files: File[]): unknown => (view.value = files),
): Attributes {
  const { multiple, accept } = vars
  const files = vars.files as Blob[]
  function sync(vnode: VNode): void {
    const input = elementOf<HTMLInputElement>(vnode)
    if (input?.type === 'file') hold(input, files)
  }
  return {
    ...control,
    // A file that is stored already fills the field, though the input is empty.
    ...(!!required && (files.length > 0 || ![view.data ?? []].flat().some(Boolean)) && { required }),
    ...(!!multiple && { multiple }),
    ...(!!accept && { accept }),
    onChange(event: Event) {
      const input = event.target as HTMLInputElement
      // Some browsers empty the input when the picker is cancelled.
      if (!input.files?.length) return hold(input, vars.files as Blob[])
      choose([...input.files])
      // Closing the picker ends the edit, though the focus stays.
      ;(control.onBlur as () => void)()
    },
    onVnodeMounted: sync,
    onVnodeUpdated: sync,
  }
}
