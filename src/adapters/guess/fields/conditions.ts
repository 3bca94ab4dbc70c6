import type { OptionContext } from '../../../type/options.js'
import { readKey } from '../../../type/path.js'
import { bindingsOf, lineage, wasLoaded, type ViewNode } from '../../../view/index.js'
import type { Accepts } from '../read/schema.js'
import { holds, keysTestedBy, propertiesOf, type Condition } from '../spec/properties.js'
import type { Spec } from '../spec/spec.js'
import { valueAtKey } from '../value/to-value.js'

type Getter = (context: OptionContext) => boolean

/** The object that a field is in. */
interface Around {
  spec: Spec
  accepts: Accepts
}

/** Some keys of a field's object, as they would be submitted. */
function currentValues(field: ViewNode, keys: string[], { spec, accepts }: Around): object {
  const parent = field.parent!
  const siblings = bindingsOf(parent)
  function valueAt(key: string): unknown {
    const view = siblings.find(({ keys }) => keys[0] === key)?.view
    // A field of the union around it, or a key that has no field.
    if (!view) return readKey(parent.data, key) ?? undefined
    const property = propertiesOf(spec).get(key)
    return property && view.active ? valueAtKey(view, property, accepts) : undefined
  }
  return Object.fromEntries(keys.map((key) => [key, valueAt(key)]).filter(([, value]) => value !== undefined))
}

const anyHolds = (conditions: Condition[], object: object, { accepts }: Around): boolean =>
  conditions.some((condition) => holds(condition, object, accepts))

/** The `required` of a key that is so under conditions. */
export function whenRequired(conditions: Condition[], around: Around): Getter {
  const keys = keysTestedBy(conditions)
  return ({ view }) => anyHolds(conditions, currentValues(view as ViewNode, keys, around), around)
}

/** The `when` of a key that its object has only under conditions. One that was loaded in spite of them stays. */
export function whenShown(conditions: Condition[], around: Around): Getter {
  const keys = keysTestedBy(conditions)
  return (context) => {
    const view = context.view as ViewNode
    if (anyHolds(conditions, currentValues(view, keys, around), around)) return true
    return wasLoaded(view) && view.baseline() != null && !anyHolds(conditions, loadedValues(view, keys), around)
  }
}

function loadedValues(field: ViewNode, keys: string[]): object {
  const loaded = bindingsOf(lineage(field.parent).find(({ plan }) => !plan.options.inheritData)!).filter(
    ({ view, keys: [key] }) => keys.includes(key) && wasLoaded(view),
  )
  return Object.fromEntries(loaded.map(({ view, keys: [key] }) => [key, view.baseline()]))
}
