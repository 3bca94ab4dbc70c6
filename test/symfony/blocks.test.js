import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h } from 'vue'
import * as library from 'vue-form-blocks'
import cases from './blocks.json'
import { describedType, formOptions } from './described-type.js'

const { defineTheme, formPlugin, FormTheme, useForm } = library

const PARTS = { row: 'FormRow', widget: 'FormWidget', label: 'FormLabel', errors: 'FormErrors', help: 'FormHelp' }

const marker =
  (theme, block) =>
  ({ view }) =>
    h('i', { 'data-path': view.path, 'data-block': `${theme}:${block}` })

test.each(cases)('$id', (recorded) => {
  const themes = Object.fromEntries(
    Object.entries(recorded.themes).map(([name, blocks]) => [
      name,
      defineTheme({ name, blocks: Object.fromEntries(blocks.map((block) => [block, marker(name, block)])) }),
    ]),
  )
  const named = (names) => names.map((name) => themes[name])
  const nearestFirst = (recorded.scoped ?? []).toSorted((a, b) => b.path.length - a.path.length)
  const form = useForm(describedType(recorded.type), formOptions(recorded))
  const asked = Object.entries(recorded.expected.winners).flatMap(([path, parts]) =>
    Object.keys(parts).map((part) => ({ path, part })),
  )

  const winners = {}
  for (const { path, part } of asked) {
    const draw = nearestFirst
      .filter((scope) => !scope.path || `${path}.`.startsWith(`${scope.path}.`))
      .reduce(
        (inner, scope) => () => h(FormTheme, { themes: named(scope.themes) }, inner),
        () => h(library[PARTS[part]], { view: form.get(path) }),
      )
    const plugins = [[formPlugin, { themes: named(recorded.global) }]]
    const wrapper = mount({ render: () => h('div', draw()) }, { global: { plugins } })
    const first = wrapper.element.querySelector(`[data-path="${path}"][data-block$="_${part}"]`)
    ;(winners[path] ??= {})[part] = first?.dataset.block ?? null
    wrapper.unmount()
  }
  expect(winners).toEqual(recorded.expected.winners)
})
