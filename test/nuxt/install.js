// Installs Nuxt and the packed package, and makes the apps: each has some of docs/nuxt.md, and its folder in apps/.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { run, writeFiles } from '../e2e/apps/fresh-apps.js'
import { examplesIn } from '../support/fences.js'
import { packIn } from '../../scripts/pack.js'
import { FOLDER } from './folder.js'

const APPS = 'test/nuxt/apps'
const QUIETLY = ['--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline']

function installPackages() {
  const lockIn = (folder) => readFileSync(join(folder, 'package-lock.json'), 'utf8')
  const isCurrent = existsSync(join(FOLDER, 'node_modules/.package-lock.json')) && lockIn(FOLDER) === lockIn(APPS)
  if (!isCurrent) {
    rmSync(FOLDER, { recursive: true, force: true })
    mkdirSync(FOLDER)
    for (const name of ['package.json', 'package-lock.json']) cpSync(join(APPS, name), join(FOLDER, name))
    run(FOLDER, 'npm', 'ci', ...QUIETLY)
  }
  for (const old of ['package', 'node_modules/vue-form-blocks'])
    rmSync(join(FOLDER, old), { recursive: true, force: true })
  run(FOLDER, 'npm', 'install', '--no-save', ...QUIETLY, packIn(join(FOLDER, 'package')))
}

function makeApp(name, examples, copies = {}) {
  const app = join(FOLDER, name)
  rmSync(app, { recursive: true, force: true })
  writeFiles(app, {
    'package.json': '{ "private": true, "type": "module" }',
    ...Object.fromEntries(examples.map((example) => [example.name, example.code])),
  })
  for (const own of [`${APPS}/every`, `${APPS}/${name}`].filter(existsSync)) cpSync(own, app, { recursive: true })
  for (const [to, from] of Object.entries(copies)) cpSync(from, join(app, to), { recursive: true })
}

const [config, page, route, formsConfig, nuxtUiConfig] = examplesIn('docs/nuxt.md')

installPackages()
makeApp('least', [config, page, route])
makeApp('plain', [config, page, route, formsConfig], { 'source/nuxt': 'src/nuxt' })
makeApp('nuxt-ui', [nuxtUiConfig, page, route], {
  'app/suite/suite-form.js': 'test/e2e/themes/suite-form.js',
  'app/suite/records.js': 'test/e2e/themes/records.js',
})
