// style.css beside a component library.
import { expect, test } from '@playwright/test'
import { open } from './open.js'

/** Each property of a library's elements that changes when style.css is switched off, with each control in focus. */
const leaks = (page) =>
  page.evaluate(() => {
    const elements = [...document.querySelectorAll('[data-theirs] *')]
    const sheet = document.querySelector('#ours')
    function read(element, isOn) {
      sheet.disabled = !isOn
      const style = getComputedStyle(element)
      for (const animation of document.getAnimations()) animation.cancel()
      return [...style]
        .filter((name) => !name.startsWith('--'))
        .map((name) => `${name}: ${style.getPropertyValue(name)}`)
    }
    return elements.flatMap((element) => {
      element.focus({ focusVisible: true })
      const without = new Set(read(element, false))
      const changed = read(element, true).filter((declaration) => !without.has(declaration))
      return changed.length ? `${element.cloneNode().outerHTML} ${changed.slice(0, 5).join('; ')}` : []
    })
  })

const dressOf = (page, key) =>
  page.locator(`#mixed_${key}`).evaluate((input) => {
    const { border, borderRadius, padding, minHeight, backgroundColor } = getComputedStyle(input)
    return { border, borderRadius, padding, minHeight, backgroundColor }
  })

for (const kit of ['vuetify', 'element-plus', 'primevue', 'marks']) {
  test(`${kit}: style.css leaves its components alone, and styles a plain control in a slot`, async ({ page }) => {
    await open(page, 'libraries.js', { kit })
    expect(await page.locator('[data-theirs] :is(input, textarea, button)').count()).toBeGreaterThan(3)
    expect(await leaks(page)).toEqual([])

    const stock = await dressOf(page, 'stock')
    expect(stock).toMatchObject({ borderRadius: '6px', minHeight: '40px' })
    expect(await dressOf(page, 'plain')).toEqual(stock)
    expect(await dressOf(page, 'held'), "in the library's card").toEqual(stock)
  })
}
