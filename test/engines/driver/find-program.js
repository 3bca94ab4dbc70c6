import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The program that an environment variable names, or else the first of `names` on the PATH. */
export function findProgram(variable, names) {
  const folders = process.env.PATH.split(delimiter)
  const found = process.env[variable] ?? names.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync)
  if (!found) throw new Error(`These tests need ${names[0]} on the PATH, or its path in ${variable}.`)
  return found
}
