import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'

/** Packs the package as it was last built, in an empty folder, and returns the tarball's path. */
export function packIn(folder) {
  // A copy without its scripts, since packing would build again while other tests read the build.
  for (const path of ['dist', 'docs', 'package.json', 'README.md', 'LICENSE'])
    cpSync(path, join(folder, path), { recursive: true })
  execFileSync('npm', ['pkg', 'delete', 'scripts'], { cwd: folder })
  return join(folder, execFileSync('npm', ['pack', '--silent'], { cwd: folder, encoding: 'utf8' }).trim())
}
