import type { Component } from 'vue'
import { fail } from '../../diagnostics/errors.js'
import { toList } from '../../type/merge-options.js'
import type { CalendarTransformer, NumberTransformer } from '../../type/shown-as.js'
import type { Vars } from '../../type/view.js'
import type { ViewNode } from '../../view/index.js'
import { defaultOf, typesOf } from '../declared-props.js'
import { calendarModel } from './calendar-model.js'
import { choiceModel } from './choice-model.js'
import { localTextModel } from './local-text-model.js'
import type { Hints, Holds, Model } from './model.js'
import { numeralModel } from './numeral-model.js'
import { plainModel } from './plain-model.js'

/** The number and date types are known by what their transformers can do, so an app that has none imports none. */
function newModel(view: ViewNode, vars: Vars, hints: Hints): Model {
  const allow = (...others: Holds[]): void => {
    const allowed = ['text', 'data', ...others]
    if (hints.as === undefined || allowed.includes(hints.as)) return
    fail('wrong-option', view.path, 'as', `one of "${allowed.join('", "')}" for this field`)
  }
  const sources = toList(view.plan.options.transformer)
  for (const [place, source] of sources.entries()) {
    const transformer = typeof source === 'function' ? source(view.options, view) : source
    const layer = { depth: place + 1, isLast: place === sources.length - 1 }
    if ('shownNumber' in transformer) {
      allow('number')
      return numeralModel(view, transformer as NumberTransformer, layer, hints)
    }
    if ('notation' in transformer) {
      allow('date', ...(vars.compound ? [] : ['localText' as const]))
      if (hints.as === 'localText') return localTextModel(view, transformer as CalendarTransformer, layer)
      return calendarModel(view, transformer as CalendarTransformer, layer, hints)
    }
  }
  if (vars.choices || vars.compound || 'checked' in vars) allow()
  else allow('number')
  return vars.choices ? choiceModel(view, hints) : plainModel(view, sources.length, hints)
}

/** Returns a function that gives the component's model for a view. Each lasts as long as its view. */
export function modelFor(component: Component, as: Holds | undefined): (view: ViewNode, vars: Vars) => Model {
  const types = typesOf(component, 'modelValue')
  const hints = { as, types, defaultsToNumber: typeof defaultOf(component, 'modelValue') === 'number' }
  const models = new WeakMap<ViewNode, Model>()
  return (view, vars) => models.get(view) ?? models.set(view, newModel(view, vars, hints)).get(view)!
}
