import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import ts from 'typescript'

/** Each TypeScript file below a folder, with the files of the project that it imports, for their types too. */
export function importsUnder(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => posix.join(folder, path.replaceAll('\\', '/')))
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts'))
  return new Map(files.map((file) => [file, importsOf(file)]))
}

/** The groups of files in which each file leads to each other one by its imports. */
export function circlesIn(imports) {
  const reachedFrom = new Map()
  for (const [file, direct] of imports) {
    // A set's iterator also visits what is added on the way.
    const reached = new Set(direct)
    for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next)
    reachedFrom.set(file, reached)
  }
  const circles = [...reachedFrom].map(([file, reached]) =>
    [...reached].filter((other) => reachedFrom.get(other)?.has(file)).sort(),
  )
  return [...new Map(circles.filter(({ length }) => length).map((circle) => [circle[0], circle])).values()]
}
