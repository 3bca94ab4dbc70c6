import { readFileSync } from 'node:fs'
import { mount } from '@vue/test-utils'
import { ElDivider } from 'element-plus/es/components/divider/index.mjs'
import PrimeVue from 'primevue/config'
import InputText from 'primevue/inputtext'
import * as veeValidate from 'vee-validate'
import { expect, inject, test } from 'vitest'
import { createSSRApp, getCurrentInstance, h, version } from 'vue'
import { version as compilerVersion } from 'vue/compiler-sfc'
import { renderToString } from 'vue/server-renderer'
import { createVuetify } from 'vuetify'
import { VDivider } from 'vuetify/components/VDivider'
import * as yup from 'yup'

const set = inject('set')
const read = (file) => JSON.parse(readFileSync(file, 'utf8'))
const meant = read(`test/peers/${set}/package.json`).dependencies

test('Vue and its compilers are those of the set', () => {
  expect([version, compilerVersion, inject('sfcCompiler')]).toEqual([meant.vue, meant.vue, meant.vue])
})

test('the test utilities and the server renderer run on that Vue', async () => {
  const Version = { render: () => getCurrentInstance().appContext.app.version }
  expect([mount(Version).text(), await renderToString(createSSRApp(Version))]).toEqual([meant.vue, meant.vue])
})

// A component that ran on a second Vue would find no current instance, and warn.
test('the component libraries run on that Vue', () => {
  const page = mount(() => [h(ElDivider), h(InputText), h(VDivider)], {
    global: { plugins: [PrimeVue, createVuetify()] },
  })
  expect(page.findAll('.el-divider, .p-inputtext, .v-divider')).toHaveLength(3)
})

test.each(Object.entries({ 'vee-validate': veeValidate, yup }).filter(([name]) => meant[name]))(
  '%s is that of the set',
  async (name, imported) => {
    const folder = `${process.cwd()}/test/peers/${set}/node_modules/${name}`
    const installed = read(`${folder}/package.json`)
    const exported = await import(`${folder}/${installed.exports ? installed.module : installed.main}`)
    expect(installed.version).toBe(meant[name])
    expect(imported.useField ?? imported.string).toBe(exported.useField ?? exported.string)
  },
)

test('the least set has the least version of each peer range', () => {
  const least = Object.entries(read('package.json').peerDependencies).map(([name, range]) => [
    name,
    range.match(/[\d.]+/)?.[0],
  ])
  expect(Object.fromEntries(least)).toMatchObject(read('test/peers/least/package.json').dependencies)
})
