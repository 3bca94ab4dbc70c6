/** The exports of the shipped themes, and the folder of each. `div` needs no import, as every theme stands on it. */
export const THEMES = {
  div: undefined,
  table: ['tableTheme', 'table'],
  bootstrap5: ['bootstrap5Theme', 'bootstrap5'],
  'bootstrap5-horizontal': ['bootstrap5HorizontalTheme', 'bootstrap5'],
  tailwind: ['tailwindTheme', 'tailwind'],
  vuetify: ['vuetifyTheme', 'vuetify'],
  'element-plus': ['elementPlusTheme', 'element-plus'],
  primevue: ['primeVueTheme', 'primevue'],
  daisyui: ['daisyTheme', 'daisyui'],
  'nuxt-ui': ['nuxtUiTheme', 'nuxt-ui'],
} as const

export type ThemeName = keyof typeof THEMES

/** The key `formBlocks` of nuxt.config. Options that are code go in `app/form-blocks.config.ts`. */
export interface ModuleOptions {
  /** A shipped theme. The default is `'nuxt-ui'` in an app that has Nuxt UI, and else `'div'`. */
  theme?: ThemeName
  /** Whether to load style.css. By default it is loaded for `'div'` and `'table'`, which have no other styles. */
  css?: boolean
  /** How numbers and dates are read and shown, such as `'de-CH'`. It brings the messages of its language. */
  locale?: string
  /** `false` keeps `<FormRoot>` and the other components out of Nuxt's, for you to import. */
  components?: boolean
  /** `false` does the same for `useForm`, `defineType`, `field`, the types and the other functions. */
  autoImports?: boolean
}

const isLocale = (value: unknown): boolean => {
  try {
    return typeof value === 'string' && !!new Intl.Locale(value)
  } catch {
    return false
  }
}

type Rule = [expected: string, holds: (value: unknown) => boolean]

const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean']

const RULES: Record<keyof ModuleOptions, Rule> = {
  theme: [
    `one of these names: ${Object.keys(THEMES).join(', ')}`,
    (value) => typeof value === 'string' && Object.hasOwn(THEMES, value),
  ],
  css: SWITCH,
  locale: ['a language tag, such as "de-CH"', isLocale],
  components: SWITCH,
  autoImports: SWITCH,
}

/** This runs in the build alone, so its messages are whole in production too. */
export function refuse(message: string): never {
  throw new Error(`[vue-form-blocks] ${message}`)
}

export function assertOptions(options: ModuleOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      refuse(
        `There is no option "formBlocks.${name}". The options are ${Object.keys(RULES).join(', ')}. ` +
          'Those of formPlugin, such as themes and translate, go in app/form-blocks.config.ts.',
      )
    }
    const [expected, holds] = RULES[name as keyof ModuleOptions]
    if (value === undefined || holds(value)) continue
    const given = typeof value === 'string' ? `"${value}"` : `a value of type ${typeof value}`
    refuse(`The option "formBlocks.${name}" must be ${expected}, but got ${given}.`)
  }
}
