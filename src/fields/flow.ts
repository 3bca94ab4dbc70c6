import { builtIn } from '../type/built-in.js'
import type { Field, Type } from '../type/type.js'
import { flowBlocks } from './flow/blocks.js'
import { flowButtons } from './flow/buttons.js'
import { movesOf, setUpSteps, stepVars, uncoverStep, type StepVars } from './flow/has-steps.js'
import { flowListeners } from './flow/listeners.js'

export interface FlowOptions {
  backLabel?: string
  nextLabel?: string
  finishLabel?: string
  /** The level of each step's heading. The default is 2. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6
}

/**
 * A form in steps, to use as a `parent`. Each sub-form is a step, and other fields show on all.
 * @example defineType({ name: 'checkout', parent: FlowType, fields: { address: AddressType, payment: PaymentType } })
 */
export const FlowType: Type<
  'form' | 'flow',
  FlowOptions,
  object,
  {
    fields: {
      backButton: Field<never, 'button' | 'flow_back', Record<never, never>>
      nextButton: Field<never, 'button' | 'submit' | 'flow_next', Record<never, never>>
      finishButton: Field<never, 'button' | 'submit' | 'flow_finish', Record<never, never>>
    }
    vars: StepVars
    ownBlocks: 'flow_steps' | 'flow_name' | 'flow_step'
  }
> = builtIn<FlowOptions>({
  name: 'flow',
  options: { backLabel: undefined, nextLabel: undefined, finishLabel: undefined, headingLevel: 2 },
  fields: flowButtons(),
  blocks: flowBlocks(),
  setup: (view) => setUpSteps(view, { free: false }),
  vars: (view, { headingLevel }) => ({ ...stepVars(view), headingLevel, attr: flowListeners(view) }),
  uncover: uncoverStep,
  discard: (view) => movesOf(view).open(),
})
