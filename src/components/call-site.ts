import type { Frame } from '../blocks/frame.js'
import { hasAny, mergeVars, type Added, type ViewNode } from '../view/index.js'

/** The props of a component that draws one view. */
export interface ViewProps {
  view: ViewNode
  vars?: Added
}

/** What a call site passes to a block: its `vars`, and its attributes as those of the part. */
export function passedBy(props: Partial<ViewProps>, attrs: Added, part: string, frame?: Frame): Added | undefined {
  // A block that hands on the vars that it was given passes nothing new.
  const vars = !props.vars || props.vars === frame?.vars || props.vars === props.view?.vars ? undefined : props.vars
  if (!hasAny(attrs)) return vars
  return mergeVars(vars, { [part === 'widget' || part === 'root' ? 'attr' : `${part}Attr`]: { ...attrs } })
}
