import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { examplesIn } from '../support/fences.js'
import { guides } from './pages.js'

// The recipes are the playground's own files, and are tested there. Nuxt's examples need a Nuxt app.
const pages = ['README.md', ...guides].filter((page) => !/^docs\/(recipes\/|nuxt\.md)/.test(page))

/** Each example, with a path in a folder that is named as its page, where it finds the page's other files. */
export const examples = pages.flatMap((page) =>
  examplesIn(page).map(({ name, code }) => ({ page, path: `${page}/${name}`, code })),
)

/** Makes a folder hold these files, and no others. */
export function writeFolder(folder, files) {
  rmSync(folder, { recursive: true, force: true })
  for (const { path, code } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), code)
  }
}
