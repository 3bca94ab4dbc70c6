import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const project = join(import.meta.dirname, '../..')
const git = (...args) => execFileSync('git', args, { cwd: project, stdio: 'pipe', maxBuffer: Infinity })

function hashOf(commit) {
  try {
    return String(git('rev-parse', '--short', '--verify', '--end-of-options', `${commit}^{commit}`)).trim()
  } catch {
    throw new Error(`--against takes a commit, and git knows none called "${commit}".`)
  }
}

/** Builds a commit with the working tree's tools, in a folder that lasts as long as this process. */
export function buildEarlier(commit) {
  const hash = hashOf(commit)
  const folder = mkdtempSync(join(tmpdir(), 'vue-form-blocks-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  execFileSync('tar', ['-x', '-C', folder], { input: git('archive', hash) })
  symlinkSync(join(project, 'node_modules'), join(folder, 'node_modules'), 'junction')
  const vite = join(project, 'node_modules/vite/bin/vite.js')
  execFileSync(process.execPath, [vite, 'build', '--logLevel', 'warn'], { cwd: folder, stdio: 'inherit' })
  return { hash, dist: join(folder, 'dist') }
}
