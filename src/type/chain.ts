import { BUILT_IN_NAME } from './built-in.js'
import { FormType } from './form-type.js'
import { liveOptions, mergeOptions, toList } from './merge-options.js'
import type { GivenOptions } from './options.js'
import type { Theme } from './theme.js'
import { definitionOf, type Definition, type Type, type TypeExtension } from './type.js'

const STACKED_HOOKS = [
  'normalize',
  'fields',
  'vars',
  'control',
  'setup',
  'commit',
  'discard',
  'uncover',
  'output',
] as const

/** Of these, the nearest type's holds. */
const SINGLE_HOOKS = ['entry', 'lazyEntry', 'parts', 'isEmpty', 'expose', 'claims', 'postedAs', 'locate'] as const

type Stacked = { [Hook in (typeof STACKED_HOOKS)[number]]: NonNullable<Definition[Hook]>[] }

/** A type with all that it inherits, the farthest first. */
export interface Chain extends Stacked, Pick<Definition, (typeof SINGLE_HOOKS)[number] | 'expects'> {
  prefixes: string[]
  /** Where the type's own prefix is in `prefixes`, or would be. */
  ownPlace: number
  options: GivenOptions
  /** The `blocks` of its types, each as a layer. */
  layers?: readonly Theme[]
  /** The options that are refs or getters. */
  live: string[]
  /** The names in the `options` of its types and extensions, also those with no default. */
  declared: string[]
  /** Each with the number of transformers that its type knows of. */
  checks: [check: NonNullable<Definition['check']>, transformers: number][]
  /** The same for `text`, the nearest first. */
  texts?: [text: NonNullable<Definition['text']>, transformers: number][]
  /** The transformers that `expects` knows of. One more, and the data may have any shape. */
  expectedTransformers?: unknown
}

export type ChainOf = (type: Type) => Chain

function extend(chain: Chain, definition: Definition): void {
  chain.options = mergeOptions(mergeOptions(chain.options, { transformer: definition.transformer }), definition.options)
  chain.live = liveOptions(chain.options, definition.options, chain.live ?? [])
  for (const hook of STACKED_HOOKS) chain[hook] = [...(chain[hook] ?? []), definition[hook] ?? []].flat() as never
  const transformers = toList(chain.options.transformer).length
  if (definition.check) chain.checks = [...chain.checks, [definition.check, transformers]]
  if (typeof definition.text === 'function') chain.texts = [[definition.text, transformers], ...(chain.texts ?? [])]
  chain.declared = [...(chain.declared ?? []), ...Object.keys(definition.options ?? {})]
  const { blocks, name = '' } = definition
  if (blocks) chain.layers = [...(chain.layers ?? []), { name: `type ${name}`.trim(), blocks }]
  for (const hook of SINGLE_HOOKS) chain[hook] = (definition[hook] ?? chain[hook]) as never
  if (definition.expects) {
    chain.expects = definition.expects
    chain.expectedTransformers = chain.options.transformer
  }
}

/**
 * An option that means something to this library, unless a type or an extension of the app's declares one of that name.
 * Every option that is added to all types is read this way, so that it takes no name from an app.
 */
export const unlessDeclared = <Value>(chain: Chain, options: object, name: string): Value | undefined =>
  chain.declared.includes(name) ? undefined : (options as Record<string, Value>)[name]

/** Resolves each type once, under one app's extensions. */
export function chainsUnder(extensions: readonly TypeExtension[] = []): ChainOf {
  const chains = new WeakMap<Type, Chain>()
  return function chainOf(type) {
    let chain = chains.get(type)
    if (chain) return chain
    const definition = definitionOf(type)
    const { name, builtIn, parent = FormType } = definition
    chain = { prefixes: [], checks: [], options: {}, ...(parent && chainOf(parent)) } as Chain
    chain.ownPlace = chain.prefixes.length
    if (name && (builtIn || !BUILT_IN_NAME.test(name))) chain.prefixes = [...chain.prefixes, name]
    for (const extension of extensions) if (extension.type === type) extend(chain, definitionOf(extension))
    extend(chain, definition)
    chains.set(type, chain)
    return chain
  }
}
