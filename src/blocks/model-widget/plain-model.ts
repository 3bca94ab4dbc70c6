import type { Vars } from '../../type/view.js'
import { toView, type ViewNode } from '../../view/index.js'
import { isNothing, type Hints, type Holds, type Model } from './model.js'

/** For text, checkboxes, sub-forms and the app's own types. What a component last emitted tells what it holds. */
export function plainModel(view: ViewNode, transformers: number, { as, types }: Hints): Model {
  const isText = (vars: Vars): boolean => vars.blockPrefixes.includes('text') && transformers === 1
  let learnt = as
  /** It was given a number that the field shows as another, as a transformer of cents does. */
  let hasOwnUnit = false
  /** What it emitted and the data does not hold as such. It gets that back while the data stands. */
  let last: { emitted: unknown; data: unknown } | undefined

  function holds(vars: Vars): Holds {
    if (learnt) return learnt
    if (vars.compound) return 'data'
    if ('checked' in vars || types.includes(String)) {
      return view.data instanceof Date && types.includes(Date) ? 'data' : 'text'
    }
    const { data } = view
    if (!types.length) {
      return typeof data === 'string' || (data == null && vars.blockPrefixes.includes('text')) ? 'text' : 'data'
    }
    const isDigits = typeof data === 'string' && vars.blockPrefixes.includes('text')
    return types.includes(Number) && (isDigits || (data == null && isText(vars))) ? 'number' : 'data'
  }

  function writeText(text: string, vars: Vars): void {
    if (as === 'data' && !hasOwnUnit) view.data = text || null
    else if (hasOwnUnit && holds(vars) === 'data') {
      view.value = text.trim() && Number.isFinite(+text) ? toView(view, +text) : text
      last = { emitted: text, data: view.data }
    } else {
      learnt = as ?? 'text'
      view.value = text
    }
  }

  function writeNumber(number: number, vars: Vars): void {
    // An empty field has shown no unit, and only a text field's type is known.
    const isData = holds(vars) === 'data' || (!as && view.data == null && !isText(vars))
    learnt = as ?? (isData ? 'data' : 'number')
    if (!isData) view.value = transformers ? String(number) : number
    else view.data = isText(vars) && typeof view.data !== 'number' ? String(number) : number
  }

  function writeBoolean(emitted: boolean): void {
    if (typeof view.data === 'boolean') view.data = emitted
    else view.value = String(emitted)
    // The text "false" would switch it on again.
    last = { emitted, data: view.data }
  }

  return {
    read(vars) {
      const { value, data } = view
      if (last && last.data === data) return last.emitted
      const now = holds(vars)
      if (now === 'text') return value
      if (now === 'number') return value === '' || Number.isNaN(Number(value)) ? null : Number(value)
      hasOwnUnit ||= typeof data === 'number' && String(value) !== String(data)
      if (hasOwnUnit) learnt ??= 'data'
      return data
    },

    write(emitted, vars) {
      last = undefined
      if (vars.compound) {
        if (as === 'text') view.value = emitted
        else view.data = emitted === '' ? null : (emitted ?? null)
      } else if (isNothing(emitted)) view.value = ''
      else if ('checked' in vars) view[as === 'data' ? 'data' : 'value'] = emitted
      else if (typeof emitted === 'string') writeText(emitted, vars)
      else if (typeof emitted === 'number') writeNumber(emitted, vars)
      else if (as === 'text') view.value = emitted
      else if (typeof emitted === 'boolean' && !as && isText(vars)) writeBoolean(emitted)
      else {
        learnt = as ?? 'data'
        view.data = emitted
      }
    },
  }
}
