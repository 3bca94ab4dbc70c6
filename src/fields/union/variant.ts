import { fail } from '../../diagnostics/errors.js'
import { builtIn } from '../../type/built-in.js'
import type { OptionContext } from '../../type/options.js'
import type { Field } from '../../type/type.js'
import { isKind, type Kind } from './kinds.js'

/** The union is the group that a screen reader names. A variant is none of its own. */
const UNGROUPED = { role: undefined, 'aria-label': undefined }

/** The sub-form of one kind. It shares the union's data and path, and is active while its kind is chosen. */
export function variantField(key: string, kind: Kind, kindIn: (data: unknown) => unknown): Field {
  const { type, options } = kind.variant
  const variant = builtIn({
    parent: type,
    // A variant may have a field for the key itself, for where it is used alone.
    fields: { [key]: null },
    claims: (data) => isKind(kind, kindIn(data)),
    vars: () => ({ label: false, attr: UNGROUPED }),
    setup(view) {
      const { compound, transformer, entryType } = view.options
      if (compound && !entryType && ![transformer ?? []].flat().length) return
      fail('wrong-option', view.path, String(kind.value), 'a sub-form with no transformer')
    },
  })
  return {
    type: variant,
    options: {
      ...options,
      inheritData: true,
      errorBubbling: true,
      blockName: `${key}_${kind.value}`,
      when: ({ parent }: OptionContext) => isKind(kind, parent.get(key).data),
    },
  }
}
