import { createRequire } from 'node:module'
import { expect, test } from '@playwright/test'

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
const THEMES = ['div', 'table', 'bootstrap5', 'bootstrap5-horizontal', 'tailwind', 'daisyui']

async function open(page, settings) {
  await page.goto(`/?${new URLSearchParams(settings)}`)
  await expect(page.locator('form')).toBeVisible()
  await expect(page.locator('form [aria-busy=true]')).toHaveCount(0)
}

async function showErrors(page) {
  await page.locator('form button[type=submit]').last().click()
  await expect(page.locator('form [role=alert]').first()).toBeVisible()
  await page.mouse.move(0, 0)
}

async function violations(page) {
  const results = await page.evaluate(async (runOnly) => {
    // A colour that is half way through a transition is none that anyone reads.
    await Promise.allSettled(
      document.getAnimations().flatMap((each) => (each instanceof CSSTransition ? each.finished : [])),
    )
    return (await window.axe.run({ runOnly, resultTypes: ['violations'] })).violations
  }, WCAG_22_AA)
  return results.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target} ${failureSummary}`),
  )
}

/** The elements of the form that stick out of it, and the page itself if it scrolls sideways. */
const overflowing = (page) =>
  page.locator('form').evaluate((form) => {
    const { left, right } = form.getBoundingClientRect()
    const outside = [...form.querySelectorAll(':not(option, optgroup)')].filter((element) => {
      const box = element.getBoundingClientRect()
      return box.width && (box.left < left - 1 || box.right > right + 1)
    })
    const { scrollWidth, clientWidth } = document.documentElement
    return [...outside.map((element) => element.cloneNode().outerHTML), ...(scrollWidth > clientWidth ? ['page'] : [])]
  })

for (const theme of THEMES) {
  for (const name of ['gallery', 'invoice']) {
    for (const dark of [0, 1]) {
      test(`${theme}: the ${dark ? 'dark' : 'light'} ${name} meets WCAG 2.2 AA, clean and with errors`, async ({
        page,
      }) => {
        await open(page, { page: name, theme, dark })
        await page.addScriptTag({ path: AXE })
        expect(await violations(page)).toEqual([])
        await showErrors(page)
        expect(await violations(page)).toEqual([])
      })
    }

    test(`${theme}: the ${name} fits 360 pixels, in English, German and Arabic`, async ({ page }) => {
      await page.setViewportSize({ width: 360, height: 740 })
      await open(page, { page: name, theme })
      await showErrors(page)
      for (const [locale, direction] of Object.entries({ en: 'ltr', de: 'ltr', ar: 'rtl' })) {
        await page.getByLabel('Language', { exact: true }).first().selectOption(locale)
        await expect(page.locator('html')).toHaveAttribute('lang', locale)
        await expect(page.locator('form')).toHaveCSS('direction', direction)
        expect(await overflowing(page), locale).toEqual([])
      }
    })
  }

  test(`${theme}: the focus follows the buttons of a collection`, async ({ page }) => {
    await open(page, { page: 'gallery', theme })
    const button = (name) => page.getByRole('button', { name, exact: true })
    await button('Add to Collection').press('Enter')
    await page.keyboard.type('Three')
    await button('Move Collection 1 down').press('Enter')
    await expect(button('Move Collection 2 down')).toBeFocused()
    await page.keyboard.press('Enter')
    await expect(button('Move Collection 3 up')).toBeFocused()
    await button('Remove Collection 3').press('Enter')
    await expect(page.locator(':focus')).toHaveValue('Three')
  })
}
