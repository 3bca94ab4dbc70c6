// @vitest-environment node
import { expect, test } from 'vitest'
import { appBundle, CORE } from '../../scripts/app-bundle.js'

test('modelWidget brings no field type with it, and nothing that reads numbers or dates', async () => {
  const modulesOf = async (names) => (await appBundle(`export { ${names} } from 'vue-form-blocks'`)).modules
  const core = await modulesOf(CORE)
  const added = (await modulesOf(`${CORE}, modelWidget`)).filter((id) => !core.includes(id))
  expect(added).not.toEqual([])
  expect(added.filter((id) => !id.includes('/blocks/model-widget/'))).toEqual([])
})
