import { defineComponent, Fragment, h, type VNode } from 'vue'
import { withExtrasIfBare } from '../blocks/form-extras.js'
import { frameFor } from '../blocks/frame.js'
import type { Scope } from '../blocks/scope.js'
import { unplacedChildren } from '../blocks/unplaced.js'
import { toList } from '../type/merge-options.js'
import type { ViewNode } from '../view/index.js'
import { Claim } from './claim.js'
import { isView, stable, useContext } from './context.js'
import type { RestComponent } from './public-types.js'

/** The rows of the children that nothing else on the page draws. `except` takes paths, relative to `view`. */
export const FormRest: RestComponent = defineComponent({
  name: 'FormRest',
  props: ['view', 'except'],
  setup(props: { view: ViewNode; except?: string[] }) {
    const context = useContext(() => props.view)
    const claim = new Claim(context, 'rest', props.view)
    const keep = stable<Scope>()
    return (): VNode | null => {
      const { view } = props
      const { scope: outer, frame } = context
      claim.follow(view)
      if (!isView(view, context)) return null
      const left = toList(props.except).map((path) => view.get(path))
      const scope = keep([outer, view, ...left], () =>
        outer.with({ rest: view, except: new Set([...(outer.facts.except ?? []), ...left]) }),
      )
      if (!view.active) return null
      return h(
        Fragment,
        { key: view as never },
        withExtrasIfBare(view, scope, frame, unplacedChildren({ view, scope, passed: frameFor(frame, view)?.passed })),
      )
    }
  },
}) as never
