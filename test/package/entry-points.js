import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'))

const languages = readdirSync('src/locale/languages').map((file) => file.replace('.ts', ''))

/** Each module that the package exports, with its built declarations. */
export const entryPoints = Object.entries(exports)
  .filter(([, target]) => target.types)
  .flatMap(([path, { types }]) =>
    (path.includes('*') ? languages : ['']).map((each) => ({
      id: name + path.slice(1).replace('*', each),
      types: types.replace('*', each),
    })),
  )

/** The names that each entry point exports, types included. */
export function exportedNames() {
  const options = { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] }
  const program = ts.createProgram(
    entryPoints.map(({ types }) => types),
    options,
  )
  const checker = program.getTypeChecker()
  return entryPoints.map(({ id, types }) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
    return { id, names: symbols.map((symbol) => symbol.name).sort() }
  })
}
