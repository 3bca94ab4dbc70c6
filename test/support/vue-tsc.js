import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'

const BIN = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')

/** Runs vue-tsc on a project, and resolves to its errors, each with its file relative to the project. */
export function vueTsc(tsconfig) {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, [BIN, '-p', tsconfig, '--pretty', 'false'], { cwd: dirname(tsconfig) })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
    child.on('error', reject)
    child.on('close', (code) => {
      const errors = output
        .split(/\n(?=\S)/)
        .filter((text) => text.trim())
        .map((text) => ({ file: /^(.*?)\(\d+,\d+\)/.exec(text)?.[1], text: text.trim() }))
      if (code !== 0 && !errors.some(({ file }) => file)) reject(new Error(`vue-tsc ended with ${code}: ${output}`))
      else resolve(errors)
    })
  })
}
