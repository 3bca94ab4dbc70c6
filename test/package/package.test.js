// @vitest-environment node
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { packIn } from '../../scripts/pack.js'
import { entryPoints, exportedNames } from './entry-points.js'

const folder = mkdtempSync(join(tmpdir(), 'vue-form-blocks-'))
let tarball

beforeAll(() => {
  tarball = packIn(folder)
})
afterAll(() => rmSync(folder, { recursive: true }))

function expectClean(tool, ...args) {
  const { status, stdout, stderr } = spawnSync(resolve('node_modules/.bin', tool), args, { encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
}

test('publint is clean', () => expectClean('publint', tarball, '--strict'))

test('attw is clean', () => {
  const paths = entryPoints.map(({ id }) => id.replace('vue-form-blocks', '.'))
  expectClean('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed', '--entrypoints', ...paths)
})

test('the tarball holds each page of the manual, and no picture', () => {
  const [{ files }] = JSON.parse(execFileSync('npm', ['pack', '--dry-run', '--json'], { cwd: folder }))
  const packed = files.map(({ path }) => path).filter((path) => path.startsWith('docs/'))
  const pages = readdirSync('docs', { recursive: true }).filter((path) => path.endsWith('.md'))
  expect(packed).toContain('docs/install.md')
  expect(packed.sort()).toEqual(pages.map((path) => `docs/${path.replaceAll('\\', '/')}`).sort())
})

test('knip finds no dead code', () => expectClean('knip'))

test('every entry point loads in plain Node, with no DOM', () => {
  const code = `for (const id of process.argv.slice(1)) console.log(Object.keys(await import(id)).length > 0)`
  // Vuetify's own modules import stylesheets, so they load only through a bundler. The Nuxt tests load what needs Nuxt.
  const ids = entryPoints.map(({ id }) => id).filter((id) => !/\/(vuetify|nuxt|nuxt-ui)$/.test(id))
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code, ...ids], { encoding: 'utf8' })
  expect(printed).toBe('true\n'.repeat(ids.length))
})

test('the public API is the one that is checked in', async () => {
  const list = exportedNames().map(({ id, names }) => `${id}\n${names.map((name) => `  ${name}\n`).join('')}`)
  await expect(list.join('\n')).toMatchFileSnapshot('public-api.txt')
})

test.each(['package-lock.json', 'bench/package-lock.json'])('%s names no registry', (path) => {
  expect(readFileSync(path, 'utf8')).not.toContain('"resolved"')
})
