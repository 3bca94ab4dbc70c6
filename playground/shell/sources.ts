export interface SourceFile {
  name: string
  code: string
}

const texts = import.meta.glob<string>('./**/*.{ts,vue}', { base: '../examples', query: '?raw', import: 'default' })

const RELATIVE_IMPORT = /(?<=from ')\.[^']+/g

/** The files of `examples` that a file imports. The shell's and the pictures are left out. */
function importsOf({ name, code }: SourceFile): string[] {
  const paths = (code.match(RELATIVE_IMPORT) ?? []).map((path) => new URL(path, `file:///examples/${name}`).pathname)
  return paths
    .map((path) => path.replace('/examples/', ''))
    .flatMap((path) => [path, `${path}.ts`])
    .filter((path) => `./${path}` in texts)
}

/** These files of `examples`, and all that they import from there. */
export async function readSources(first: string[]): Promise<SourceFile[]> {
  const files: SourceFile[] = []
  // A set's iterator also visits what is added on the way.
  const names = new Set(first)
  for (const name of names) {
    const file = { name, code: await texts[`./${name}`]() }
    files.push(file)
    for (const imported of importsOf(file)) names.add(imported)
  }
  return files
}
