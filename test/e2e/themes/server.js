import { renderToString } from 'vue/server-renderer'
import { looks } from '../../../playground/shell/looks'
import { makeApp } from './app.js'

/** The whole page, with the theme's stylesheet. A warning while it is drawn is an error. */
export async function render(settings) {
  const { app } = await makeApp(settings)
  const warnings = []
  app.config.warnHandler = (message) => warnings.push(message)
  const context = {}
  const form = await renderToString(app, context)
  // Element Plus asks for this of every app that is drawn on a server.
  const teleported = Object.entries(context.teleports ?? {})
    .filter(([target]) => target.startsWith('#el-popper-container'))
    .map(([target, html]) => `<div id="${target.slice(1)}">${html}</div>`)
  if (warnings.length) throw new Error(warnings.join('\n'))
  const scheme = settings.dark ? 'dark' : 'light'
  return `<!doctype html><html lang="de" class="${scheme}" data-bs-theme="${scheme}" data-theme="${scheme}" style="color-scheme: ${scheme}">
    <meta charset="utf-8"><title>Formular</title><link rel="icon" href="data:,">
    <style>${(await looks[settings.theme].css('ltr')).default}</style>
    <body data-settings='${JSON.stringify(settings)}' style="margin: 0; background: Canvas; font-family: sans-serif">
    <main style="max-width: 40rem; padding: 1rem">${form}</main>${teleported.join('')}
    <script type="module" src="/client.js"></script>`
}
