// @vitest-environment node
// A name is defined by a row in a table whose first heading says its kind, such as "Export" or "Var".
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import * as library from 'vue-form-blocks'
import { exportedNames } from '../package/entry-points.js'
import { guides, namesIn, rowsUnder } from './pages.js'

const definedAs = (heading, pages = guides) =>
  pages.flatMap((page) => rowsUnder(heading, page)).flatMap(([cell]) => namesIn(cell))

/** Every real name is defined once, and no other name is. */
function expectDefined(defined, real) {
  expect(defined.toSorted()).toEqual([...new Set(real)].sort())
}

/** The same where the real names cannot all be listed, so that others may be defined too. */
function expectAmongDefined(defined, real) {
  expect(real.length).toBeGreaterThan(0)
  expect(real.filter((name) => !defined.includes(name))).toEqual([])
  expect(defined.filter((name, index) => defined.indexOf(name) !== index)).toEqual([])
}

/** The members that an interface of the source declares itself. */
function membersOf(path, name) {
  const file = ts.createSourceFile(path, readFileSync(`src/${path}`, 'utf8'), ts.ScriptTarget.Latest)
  const declaration = file.statements.find((each) => ts.isInterfaceDeclaration(each) && each.name.text === name)
  return declaration.members.flatMap((member) => member.name?.text ?? [])
}

const without = (names, others) => names.filter((name) => !others.includes(name))

const exportsLike = (pattern) => Object.entries(library).filter(([name]) => pattern.test(name))
const types = exportsLike(/^[A-Z]\w*Type$/)
const components = exportsLike(/^Form(?!Type$)/)

const commonOptions = [
  ...membersOf('type/options.ts', 'PlainOptions'),
  ...membersOf('type/options.ts', 'CommonOptions'),
  ...membersOf('type/infer/edit-options.ts', 'EditOptions'),
]
const viewMembers = membersOf('type/view.ts', 'View')

test('each export is defined once', () => {
  const defined = ['Export', 'Component', 'Field type'].flatMap((heading) => definedAs(heading))
  expectDefined(
    defined,
    exportedNames().flatMap(({ names }) => names),
  )
})

const codesIn = (path) => [...readFileSync(path, 'utf8').matchAll(/^ {2}'([\w-]+)':/gm)].map(([, code]) => code)

test.each([
  ['Option of every type', commonOptions],
  ['Option of `useForm`', membersOf('type/form-options.ts', 'FormOptions')],
  ['Option of `formPlugin`', membersOf('plugin.ts', 'FormPluginOptions')],
  ['Option of `modelWidget`', membersOf('blocks/model-widget/model-widget.ts', 'ModelWidgetOptions')],
  ['Option of the module', membersOf('nuxt/options.ts', 'ModuleOptions')],
  ['Key of `defineType`', membersOf('type/type.ts', 'TypeDefinition')],
  ['Member of a view', viewMembers],
  ['Member of a collection', without(membersOf('type/view.ts', 'CollectionView'), viewMembers)],
  ['Member of the form', membersOf('type/view.ts', 'RootView')],
  ['Member of a flow', membersOf('fields/flow/use-flow.ts', 'Flow')],
  ['Slot of `FormRow`', membersOf('components/slots.ts', 'RowSlots')],
  [
    'Prop of a block',
    ['BlockProps', 'WidgetProps', 'ButtonProps'].flatMap((name) => membersOf('components/block-props.ts', name)),
  ],
  ['Warning', codesIn('src/diagnostics/warnings.ts')],
  ['Error', codesIn('src/diagnostics/errors.ts')],
])('each name under "%s" is real, and is defined once', (heading, names) => {
  expect(names.length).toBeGreaterThan(0)
  expectDefined(definedAs(heading), names)
})

describe('props', () => {
  const propsOf = ({ props }) => (Array.isArray(props) ? props : Object.keys(props))

  test('each is defined once', () => {
    expectDefined(
      definedAs('Prop', ['docs/reference.md']),
      components.flatMap(([, component]) => propsOf(component)),
    )
  })

  test.each(components)('those of %s are listed with it', (name, component) => {
    const [, listed] = rowsUnder('Component', 'docs/reference.md').find(([cell]) => namesIn(cell).includes(name))
    expectDefined(namesIn(listed), propsOf(component))
  })
})

describe("a field type's own options", () => {
  const declaredBy = (type) => Object.keys(type?.definition.options ?? {})
  const inheritedBy = ({ definition: { parent } }) => (parent ? [...declaredBy(parent), ...inheritedBy(parent)] : [])
  const ownOf = (type) => without(declaredBy(type), [...commonOptions, ...inheritedBy(type)])

  const links = rowsUnder('Field type', 'docs/fields.md').flatMap(([cell]) => [
    ...cell.matchAll(/\[`(\w+)`\]\(([^)#]*)/g),
  ])
  const pageOf = new Map(links.map(([, name, path]) => [name, `docs/${path || 'fields.md'}`]))

  test('each type links to a page', () => expectDefined([...pageOf.keys()], Object.keys(Object.fromEntries(types))))

  test.each([...new Set(pageOf.values())])('%s defines those of its types, once each', (page) => {
    const options = types.flatMap(([name, type]) => (pageOf.get(name) === page ? ownOf(type) : []))
    expectDefined(definedAs('Option', [page]), options)
  })
})

test('each var is defined once', () => {
  const required = new Map([[library.EnumType, { enum: { A: 'a' } }]])
  const vars = types.flatMap(([, type]) => Object.keys(library.useForm(type, required.get(type)).vars))
  expectAmongDefined(definedAs('Var'), vars)
})

test('each block is defined once', () => {
  const owners = [library.divTheme, ...types.map(([, type]) => type.definition)]
  expectAmongDefined(
    definedAs('Block'),
    owners.flatMap(({ blocks }) => Object.keys(blocks ?? {})),
  )
})
