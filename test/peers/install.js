// Installs each set of versions whose packages are missing or out of date.
import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'

for (const set of ['next', 'least']) {
  execFileSync(process.execPath, [resolve('scripts/install.js')], { cwd: `test/peers/${set}`, stdio: 'inherit' })
}
