// What a large form adds to vue-tsc's time.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { vueTsc } from '../test/support/vue-tsc.js'
import { median, printTable, rounded } from './harness/table.js'

const DEPTH = 5
const FIELDS_A_LEVEL = 40
const RUNS = 3

// Each field's options differ from the others', so that the compiler cannot reuse its work.
const KINDS = [
  (key) => `field(TextType, { help: '${key}', constraints: (text) => text.length > 2 || 'Too short.' })`,
  (key) => `field(IntegerType, { label: '${key}', required: false, min: 0 })`,
  (key) => `field(ChoiceType, { choices: { A: '${key}a', B: '${key}b' }, choiceLabel: (code) => code.trim() })`,
  (key) => `field(DateType, { input: 'date', help: '${key}' })`,
  () => 'CheckboxType',
  (key) => `field(EmailType, { when: ({ parent }) => parent.data.${key} })`,
  (key) => `field(ChoiceType, { choices: ['${key}x', '${key}y'], multiple: true })`,
  (key) => `field(TextareaType, { attr: { name: '${key}' } })`,
]

const count = (length) => Array.from({ length }, (_, index) => index)
const keysAt = (level) => count(FIELDS_A_LEVEL).map((index) => `field${level}x${index}`)
const isCollection = (level) => level % 2 === 1

/** The way from the root to a level: a collection and a sub-form in turn. */
const wayTo = (level, entry) => count(level).flatMap((above) => (isCollection(above) ? ['below', entry] : ['below']))

function typeAt(level) {
  const fields = keysAt(level).map((key, index) => `${key}: ${KINDS[index % KINDS.length](key)}`)
  const next = `Level${level + 1}`
  if (level < DEPTH - 1) {
    fields.push(`below: ${isCollection(level) ? `field(CollectionType, { entryType: ${next} })` : next}`)
  }
  return `export const Level${level} = defineType({ name: 'level${level}', fields: {\n${fields.join(',\n')}\n} })`
}

/** Ten widget slots at each level, and a row that is placed by hand with slots of its own. */
function templateAt(level) {
  const prefix = ['_level0', ...wayTo(level, 'entry')].join('_')
  const [first] = keysAt(level)
  const slots = keysAt(level)
    .slice(0, 10)
    .map(
      (key) =>
        `<template #${prefix}_${key}_widget="{ control, view }"><input v-bind="control" />{{ view.data }}</template>`,
    )
  const path = wayTo(level, 0)
  const row = `<FormRow :view="${level ? `form.get('${path.join('.')}')` : 'form'}">
    <template #${prefix}_${first}_label="{ view }">{{ view.data?.trim() }}</template>
  </FormRow>`
  return [...slots, row, `<input v-model="form.data${[...path, first].map((key) => `['${key}']`).join('')}" />`]
}

/** The files of a form of 200 fields, nested five deep, with slots. */
export const largeForm = {
  'types.ts': `import {
  CheckboxType, ChoiceType, CollectionType, DateType, defineType, EmailType, field, IntegerType, TextareaType, TextType,
} from 'vue-form-blocks'
${count(DEPTH).reverse().map(typeAt).join('\n')}`,
  'LargeForm.vue': `<script setup lang="ts">
import { useForm, type DataOf } from 'vue-form-blocks'
import { Level0 } from './types'
const props = defineProps<{ data: DataOf<typeof Level0> & { id: number } }>()
const form = useForm(Level0, { data: () => props.data, onSubmit: (data) => form.reset(data) })
</script>
<template><FormRoot :form>
${count(DEPTH).flatMap(templateAt).join('\n')}
</FormRoot></template>`,
}

const emptyPage = { 'EmptyPage.vue': '<script setup lang="ts"></script><template><form /></template>' }

/** Checks files as a project inside the package, where its name resolves to the built declarations. */
export async function check(name, files) {
  const folder = join(import.meta.dirname, '../.cache/types', name)
  const tsconfig = {
    extends: '../../../test/types/tsconfig.json',
    compilerOptions: { declaration: false, emitDeclarationOnly: false, noEmit: true, rootDir: '.' },
    include: ['*'],
  }
  mkdirSync(folder, { recursive: true })
  try {
    for (const [file, text] of Object.entries({ ...files, 'tsconfig.json': JSON.stringify(tsconfig) })) {
      writeFileSync(join(folder, file), text)
    }
    const start = performance.now()
    const errors = await vueTsc(join(folder, 'tsconfig.json'))
    return { errors, seconds: (performance.now() - start) / 1000 }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export async function report() {
  const times = { empty: [], large: [] }
  for (let run = 0; run < RUNS; run++) {
    for (const [name, files] of Object.entries({ empty: emptyPage, large: largeForm })) {
      const { errors, seconds } = await check(name, files)
      if (errors.length) throw new Error(errors.map(({ text }) => text).join('\n'))
      times[name].push(seconds)
    }
  }
  const [empty, large] = Object.values(times).map(median)
  const rows = [
    ['An empty page', rounded(empty)],
    [`${DEPTH * FIELDS_A_LEVEL} fields, ${DEPTH} deep, with slots`, rounded(large)],
  ]
  printTable('Type checking', ['', 'vue-tsc (s)'], rows)
}
