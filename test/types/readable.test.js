// @vitest-environment node
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { compileScript, parse, registerTS } from 'vue/compiler-sfc'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'

const HERE = import.meta.dirname
const FILE = join(HERE, 'editor.ts').replaceAll('\\', '/')

const SOURCE = `
import { computed } from 'vue'
import { defineType, field, FormRoot, TextType, useForm, type SubmittedDataOf } from 'vue-form-blocks'
import { TagType, TaskType } from './task'
const form = useForm(TaskType)
const data = form.data
const changes = form.changes
const title = form.get('title')
const notes = field(TextType, { required: false, help: 'Optional.' })
const tagForm = useForm(TagType)
const copy = tagForm.snapshot()
declare const submitted: SubmittedDataOf<typeof TagType>
const reordered = useForm(defineType({ fields: { status: TextType, title: TextType, label: TextType } })).data
const slots = new FormRoot({ form }).$slots
field(TextType, { requierd: false })
form.get('tags.0.lable')
form.data.status = 'closed'
form.patch({ title: 5 })
useForm(TaskType, { data: { status: 'lost' } })
useForm(TaskType, { model: computed(() => ({ title: 'Fixed' })) })
field(TextType, { derive: () => 5 })
const { _task_titel_widget } = slots
`

let service
beforeAll(() => {
  const { config } = ts.readConfigFile(join(HERE, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, HERE)
  service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? SOURCE : ts.sys.readFile(file)),
  })
  service.getSemanticDiagnostics(FILE)
}, 300_000)

const hover = (name) =>
  ts
    .displayPartsToString(service.getQuickInfoAtPosition(FILE, SOURCE.indexOf(`const ${name}`) + 6).displayParts)
    .replace(`const ${name}: `, '')
    .replace(/\s+/g, ' ')

const messageOn = (code) =>
  ts.flattenDiagnosticMessageText(
    service.getSemanticDiagnostics(FILE).find(({ start }) => start === SOURCE.indexOf(code)).messageText,
    '\n',
  )

const completionsIn = (code) =>
  service.getCompletionsAtPosition(FILE, SOURCE.indexOf(code) + 1, {}).entries.map(({ name }) => name)

test('data hovers as a plain object', () => {
  expect(hover('data')).toBe(
    '{ title: string | null; notes: string | null; status: "open" | "done" | null; tags: { label: string | null; }[]; }',
  )
  expect(hover('submitted')).toBe('{ label: string; }')
})

test('a snapshot and the changes hover as plain objects', () => {
  expect(hover('copy')).toBe('{ label: string | null; }')
  expect(hover('changes')).toMatch(
    /^{ title\?: string \| null \| undefined; notes\?: .* tags\?: { label: string \| null; }\[\]/,
  )
})

test('a field hovers with only what bears on its data and blocks', () => {
  expect(hover('notes')).toBe('Field<string, "form" | "text", { required: false; }>')
  expect(hover('title')).toBe('FieldView<Field<string, "form" | "text", {}>, "_task_title", unknown>')
  expect(hover('tagForm').length).toBeLessThan(130)
})

test.each([
  ['requierd', "Did you mean to write 'required'?", 300],
  ["'tags.0.lable'", '"tags.0.label"', 100],
  ['form.data.status', '"open" | "done" | null', 100],
  ['title: 5', "'number' is not assignable to type 'string'", 100],
  ["status: 'lost'", '"open" | "done"', 100],
  ['model: computed', 'a writable ref', 150],
  ['derive: ', "'number' is not assignable to type 'string", 400],
  ['_task_titel_widget', '"_task_title"', 400],
])('the error on %s is short and names the fix', (code, fix, length) => {
  expect(messageOn(code)).toContain(fix)
  expect(messageOn(code).length).toBeLessThan(length)
})

test('slot names, paths and options complete', () => {
  expect(completionsIn('_task_titel_widget')).toEqual(expect.arrayContaining(['_task_tags_entry_label_row', 'tag_row']))
  expect(completionsIn("'tags.0.lable'")).toContain('tags.0.label')
  expect(completionsIn('requierd')).toContain('required')
})

test('data hovers in the order of the fields', () => {
  expect(hover('reordered')).toBe('{ status: string | null; title: string | null; label: string | null; }')
})

test('no declaration that the package exports says any', () => {
  const root = join(HERE, '../..')
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const entries = Object.values(exports).flatMap(({ types }) => (types ? join(root, types.replace('*', 'de')) : []))
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler }
  const program = ts.createProgram(entries, options)
  const checker = program.getTypeChecker()
  const exported = entries
    .flatMap((entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))))
    .flatMap((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations)
  const inference = program.getSourceFiles().filter(({ fileName }) => /dist\/(type\/|components\/slots)/.test(fileName))
  const files = [...new Set([...exported.map((node) => node.getSourceFile()), ...inference])]
  const saysAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, saysAny)
  expect(files.map(({ fileName }) => basename(fileName))).toEqual(
    expect.arrayContaining(['use-form.d.ts', 'shape.d.ts']),
  )
  expect(files.filter(saysAny).map(({ fileName }) => fileName)).toEqual([])
})

test("Vue's compiler reads a block's props from their type", () => {
  const filename = join(HERE, 'RatingInput.vue')
  registerTS(() => ts)
  const { descriptor } = parse(readFileSync(filename, 'utf8'), { filename })
  expect(compileScript(descriptor, { id: 'rating' }).bindings).toMatchObject({
    view: 'props',
    vars: 'props',
    control: 'props',
  })
})
