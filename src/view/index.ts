// All that the rest of the library may use of the core. The linter refuses any other import from this folder.

// Making a form
export { APP_STATE, plainChainOf, useAppState, type AppState } from './form/app-state.js'
export { createForm } from './form/create-form.js'
export { holdOutcomes, releaseOutcomes } from './checks/waiting.js'
export { takeId } from './controls/ids.js'

// Finding and naming views
export { isViewNode, type CollectionNode, type RootNode, type ViewNode } from './form/view-node.js'
export { nameOf, numbered } from './tree/labels.js'
export { lineage, subtree, viewAt } from './tree/walk.js'
export { bindingsOf, wasLoaded } from './tree/bindings.js'
export { Router } from './errors/routing.js'
export { holdersIn } from './errors/form-errors.js'

// Drawing
export { controlOf } from './controls/control.js'
export { describedBy, joinIds } from './controls/described-by.js'
export { hasAny, offeredVars, quickVars } from './controls/vars.js'
export { addedByTypes, mergeVars, type Added } from './tree/added-vars.js'
export { isReadonly } from './tree/readonly.js'
export { isSecret } from './tree/text.js'
export { REDRAW, Signal } from './tree/signals.js'
export { toView } from './tree/transform.js'

// The focus
export { elementById, focus, focusElement, focusErrors, whenUncovered } from './controls/focus.js'
export { afterBlur } from './controls/input.js'
export { followPresses } from './controls/press.js'

// The tag, and posting
export { isButton, methodField, methodOf, postedBy, postedFields, tokenField } from './controls/posted.js'
export { tagMounted, tagOf, tagUnmounted } from './controls/tag.js'
export { clickedButton, submit } from './form/submit.js'

// For an adapter, whose library runs constraints of its own
export { lendConstraint } from './checks/constraints.js'
export { reviewErrors, showOutsideErrors } from './checks/outside-errors.js'
export type { KeyedData } from './checks/keyed-data.js'
export { runInPieces, type Piece, type Split } from './checks/pieces.js'
export { untouch } from './checks/timing.js'
export { clearServerErrors } from './errors/server-errors.js'
