import { execFileSync } from 'node:child_process'

/** Runs a module in a new Node process, and returns the JSON that it prints. */
export const runInNode = (code, flags = []) =>
  JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module'], { input: code, encoding: 'utf8' }))

export const serverRender = (file, count) => `
  import { createSSRApp } from 'vue'
  import { renderToString } from 'vue/server-renderer'
  import * as contender from './${file}.js'
  import { textFields } from './harness/fields.js'
  const fields = textFields(${count})
  async function render() {
    const start = performance.now()
    const app = createSSRApp(contender.flat(fields, {}))
    contender.install?.(app)
    const html = await renderToString(app)
    const taken = performance.now() - start
    if (html.split('<input').length - 1 !== fields.length) throw new Error('The HTML is not complete.')
    return taken
  }
  // One render alone is fast or slow by whether it meets a garbage collection.
  async function meanOf(most) {
    let [total, count] = [0, 0]
    for (; count < most && total < 3000; count++) total += await render()
    return total / count
  }
  // A server is warm, so the first renders are not counted.
  await meanOf(30)
  console.log(await meanOf(20))
  process.exit()`

/** A root, a collection, and entries of three views each, made up to exactly `views`. */
export const atTheLimit = (views) => `
  import { CollectionType, defineType, field, TextType, useForm } from '../dist/index.js'
  import { RULES } from './harness/fields.js'
  const text = field(TextType, { constraints: RULES.text })
  const spare = Object.fromEntries(Array.from({ length: (${views} - 2) % 3 }, (_, index) => ['spare' + index, text]))
  const items = field(CollectionType, { entryType: defineType({ fields: { a: text, b: text } }) })
  const data = { items: Array.from({ length: Math.floor((${views} - 2) / 3) }, () => ({ a: 'abc', b: 'x' })) }
  const start = performance.now()
  let outcome
  try {
    const form = useForm(defineType({ fields: { items, ...spare } }), { data })
    await form.validate()
    outcome = form.allErrors.length + ' errors'
  } catch (error) {
    outcome = error.message.split(' ')[1]
  }
  console.log(JSON.stringify({ outcome, taken: performance.now() - start, heap: process.memoryUsage().heapUsed / 1e6 }))`
