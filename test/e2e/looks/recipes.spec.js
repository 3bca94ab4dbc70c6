// The recipes of docs/class-themes.md, run as they stand there.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { open, urlOf } from './open.js'

const FOLDER = '../../../.cache/class-themes/'
const MANUAL = readFileSync(new URL('../../../docs/class-themes.md', import.meta.url), 'utf8')

/** Writes the theme and the CSS under a heading to files. `before` is what the app's stylesheet has already. */
function modulesOf(heading, name, before) {
  const section = MANUAL.slice(MANUAL.indexOf(heading))
  const fence = (language) => new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'm').exec(section)[1]
  const write = (file, text) => writeFileSync(new URL(FOLDER + file, import.meta.url), text)
  mkdirSync(new URL(FOLDER, import.meta.url), { recursive: true })
  write(`${name}.ts`, fence('ts'))
  write(`${name}.css`, before + fence('css'))
  return { theme: urlOf(`${FOLDER}${name}.ts`), css: urlOf(`${FOLDER}${name}.css`) }
}

/** The variables that shadcn-vue's set-up declares, each in a colour that no other has. */
const TOKENS = {
  background: 'rgb(255, 255, 254)',
  primary: 'rgb(20, 20, 20)',
  'primary-foreground': 'rgb(250, 250, 250)',
  muted: 'rgb(245, 245, 245)',
  'muted-foreground': 'rgb(110, 110, 110)',
  destructive: 'rgb(220, 0, 10)',
  border: 'rgb(230, 230, 230)',
  input: 'rgb(225, 225, 225)',
  ring: 'rgb(160, 160, 160)',
}
const declared = (write) => Object.keys(TOKENS).map(write).join(' ')
const SHADCN = `
  @import 'tailwindcss' source(none);
  @source './shadcn.ts';
  @custom-variant dark (&:is(.dark *));
  @theme inline { ${declared((name) => `--color-${name}: var(--${name});`)} }
  :root { --radius: 0.625rem; ${declared((name) => `--${name}: ${TOKENS[name]};`)} }
`

test('a house style: its classes win, and style.css does the rest', async ({ page }) => {
  await open(page, 'order.js', { modules: modulesOf('# A theme of classes', 'house', '') })
  const name = page.locator('#order_name')
  await expect(name).toHaveCSS('border-top-width', '0px')
  await expect(page.locator('#order_size')).toHaveCSS('border-top-width', '0px')
  await expect(page.locator('#order_save')).toHaveCSS('border-radius', '32px')
  await expect(page.locator('#order_save')).toHaveCSS('background-color', 'rgb(15, 118, 110)')
  await expect(page.locator('#order_name_help')).toHaveCSS('font-size', '14px')
  await name.press('Enter')
  await expect(page.locator('.field', { has: name })).toHaveCSS('border-left-width', '3px')
})

test("shadcn-vue: the form takes the app's colours, corners and focus ring", async ({ page }) => {
  await open(page, 'order.js', { modules: modulesOf('## shadcn-vue', 'shadcn', SHADCN) })
  const name = page.locator('#order_name')
  for (const control of [name, page.locator('#order_size')]) {
    await expect(control).toHaveCSS('border-color', TOKENS.input)
    await expect(control).toHaveCSS('border-radius', '8px')
    await expect(control).toHaveCSS('height', '36px')
  }
  await expect(page.locator('#order_save')).toHaveCSS('background-color', TOKENS.primary)
  await expect(page.locator('#order_save')).toHaveCSS('color', TOKENS['primary-foreground'])
  await expect(page.locator('#order_gift')).toHaveCSS('accent-color', TOKENS.primary)
  await expect(page.locator('#order_name_help')).toHaveCSS('color', TOKENS['muted-foreground'])

  await name.focus()
  await expect(name).toHaveCSS('border-color', TOKENS.ring)
  await expect(name).toHaveCSS('box-shadow', /0px 0px 0px 3px/)
  await name.press('Enter')
  await expect(name).toHaveCSS('border-color', TOKENS.destructive)
  await expect(page.locator('label[for=order_name]')).toHaveCSS('color', TOKENS.destructive)
})
