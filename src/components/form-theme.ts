import { defineComponent, provide, shallowReactive, type Slots, type VNodeChild } from 'vue'
import { CONTEXT, slotContent, type Context } from '../blocks/block-host.js'
import type { Scope } from '../blocks/scope.js'
import { toList } from '../type/merge-options.js'
import type { Theme } from '../type/theme.js'
import type { ViewNode } from '../view/index.js'
import { stable, useContext, useSlotLayer } from './context.js'
import { diagnoseScope } from './diagnose.js'
import type { ThemeComponent } from './public-types.js'

/** Puts a component's content under its themes and slots. It returns a function to call in each render. */
export function provideScope(
  outer: Context,
  slots: Slots,
  name: string,
): (themes?: readonly Theme[], root?: ViewNode) => Scope {
  const inner = shallowReactive({ ...outer })
  const slotLayer = useSlotLayer(slots, name)
  const keep = stable<Scope>()
  provide(CONTEXT, inner)
  return (given, root) => {
    const { scope: around, frame } = outer
    const themes = toList(given)
    const layers = slotLayer()
    const scope = keep([around, root, layers, ...themes], () => {
      const facts = { slots: [...layers, ...around.facts.slots], ...(root && { root }) }
      const outside = root ? around.enter(root.plan) : around
      const inside = outside.with(facts, themes)
      if (process.env.NODE_ENV !== 'production') diagnoseScope(outside, inside, root, frame?.view)
      return inside
    })
    Object.assign(inner, { scope, frame })
    return scope
  }
}

/** Its content, under more themes and slots. */
export const FormTheme: ThemeComponent = defineComponent({
  name: 'FormTheme',
  props: ['themes'],
  setup(props: { themes?: Theme[] }, { slots }) {
    const update = provideScope(useContext(), slots, 'FormTheme')
    return (): VNodeChild => {
      update(props.themes)
      return slotContent('default', slots.default?.())
    }
  },
}) as never
