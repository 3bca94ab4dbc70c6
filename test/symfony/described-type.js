import { expect } from 'vitest'
import * as library from 'vue-form-blocks'

const { defineType, field } = library

const builtIns = Object.fromEntries(
  Object.entries(library)
    .filter(([name]) => /^[A-Z]\w*Type$/.test(name))
    .map(([name, type]) => [name.slice(0, -4).toLowerCase(), type]),
)

/** Turns the types that options name into real ones. A percent's `type` is no type. */
function describedOptions(type, options = {}) {
  const holdsType = (name) => name === 'entryType' || (name === 'type' && type !== 'percent')
  const own = Object.entries(options).map(([name, value]) => [name, holdsType(name) ? describedType(value) : value])
  const entryOptions = options.entryOptions && describedOptions(options.entryType, options.entryOptions)
  return { ...Object.fromEntries(own), ...(entryOptions && { entryOptions }) }
}

/** The type that a recorded case describes. */
export function describedType(type) {
  if (typeof type === 'string') return builtIns[type] ?? expect.fail(`No built-in type is called ${type}.`)
  const fields = Object.entries(type.fields ?? {}).map(([key, { type, options }]) => [
    key,
    field(describedType(type), describedOptions(type, options)),
  ])
  return defineType({
    name: type.name,
    parent: describedType(type.parent ?? 'form'),
    options: describedOptions(type.parent, type.options),
    fields: Object.fromEntries(fields),
  })
}

export const formOptions = ({ type, name, data, options }) => ({ name, data, ...describedOptions(type, options) })

/** Every view, parents first. */
export const walk = (view) => [view, ...[...view].flatMap(walk)]
