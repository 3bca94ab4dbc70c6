import { fileURLToPath } from 'node:url'

/** Where the playground's server has a file. The path is relative to this folder. */
export const urlOf = (path) => `/@fs${fileURLToPath(new URL(path, import.meta.url))}`

/** Opens an empty page, and calls `show` of one of this folder's modules in it. */
export async function open(page, module, settings) {
  const { dark, dir = 'ltr' } = settings
  const scheme = dark ? 'dark' : 'light'
  const body = `<!doctype html>
    <html lang="en" dir="${dir}" class="${scheme}" data-bs-theme="${scheme}" data-theme="${scheme}" style="color-scheme: ${scheme}">
    <meta charset="utf-8"><title>Form</title><body style="margin: 1rem"><main style="width: 800px"></main>`
  await page.route('**/empty', (route) => route.fulfill({ contentType: 'text/html', body }))
  await page.goto('/empty')
  await page.evaluate(async ([url, settings]) => (await import(url)).show(settings), [urlOf(module), settings])
}
