import { execSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'

/** Packs the package as it was last built, in an empty folder, and returns the tarball's path. */
export function packIn(folder) {
  for (const path of ['dist', 'docs', 'package.json', 'README.md', 'LICENSE'])
    cpSync(path, join(folder, path), { recursive: true })
  // Only an install from git needs `prepare`. In a tarball it never runs, but npm warns of it.
  execSync('npm pkg delete scripts', { cwd: folder })
  return join(folder, execSync('npm pack --silent', { cwd: folder, encoding: 'utf8' }).trim())
}
