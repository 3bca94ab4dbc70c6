import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { setUpSteps, stepVars, uncoverStep, type StepVars } from './flow/has-steps.js'
import { tabsBlocks } from './tabs/blocks.js'

/**
 * A form in tabs, to use as a `parent`. Each sub-form is a tab, and other fields show on all.
 * @example defineType({ parent: TabsType, fields: { details: DetailsType, prices: PricesType, save: SubmitType } })
 */
export const TabsType: Type<
  'form' | 'tabs',
  unknown,
  object,
  { vars: StepVars; ownBlocks: 'tabs_list' | 'tabs_name' | 'tabs_tab' }
> = builtIn({
  name: 'tabs',
  blocks: tabsBlocks(),
  setup: (view) => setUpSteps(view, { free: true }),
  vars: stepVars,
  uncover: uncoverStep,
})
