// @vitest-environment node
import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { guides, proseOf } from './pages.js'

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const linksIn = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([text, path, anchor]) => ({
    text,
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }))

test.each(['README.md', 'CONTRIBUTING.md', ...guides])('the links of %s lead somewhere', (page) => {
  const broken = linksIn(page).filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  )
  expect(broken.map(({ text }) => text)).toEqual([])
})

test('the README or the list of recipes leads to every page', () => {
  const linked = ['README.md', 'docs/recipes.md'].flatMap(linksIn).map(({ target }) => target)
  expect(guides.filter((page) => !linked.includes(page))).toEqual([])
})
