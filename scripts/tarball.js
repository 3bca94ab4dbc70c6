// Writes the package's tarball to the root of the clone, and prints its name.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { packIn } from './pack.js'

const folder = mkdtempSync(join(tmpdir(), 'vue-form-blocks-'))
try {
  const tarball = packIn(folder)
  copyFileSync(tarball, basename(tarball))
  console.log(basename(tarball))
} finally {
  rmSync(folder, { recursive: true })
}
