import { readFileSync } from 'node:fs'

/**
 * The TypeScript and Vue examples of a page, as files. One that others import, or that is copied from the playground,
 * says its name in a comment on its first line.
 */
export function examplesIn(page) {
  const fences = [...readFileSync(page, 'utf8').matchAll(/^```(ts|vue)\n([^]*?)^```$/gm)]
  return fences.map(([, language, code], index) => {
    const [, name] = /^(?:\/\/|<!--) (?:src\/)?([\w./-]+\.(?:ts|vue))\b/.exec(code) ?? []
    return { name: name ?? `example-${index + 1}.${language}`, code }
  })
}

/** The tsconfig of a new Vite app, in which the examples must compile. */
export const appTsconfig = JSON.stringify({
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    skipLibCheck: true,
    types: ['vite/client'],
  },
  vueCompilerOptions: { checkUnknownComponents: true },
})
