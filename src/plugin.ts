import type { App, MaybeRefOrGetter } from 'vue'
import { FormBlock } from './components/form-block.js'
import { FormRest } from './components/form-rest.js'
import { FormRoot } from './components/form-root.js'
import { FormTheme } from './components/form-theme.js'
import {
  FormAdd,
  FormErrors,
  FormHelp,
  FormLabel,
  FormMove,
  FormRemove,
  FormRow,
  FormSummary,
  FormWidget,
} from './components/parts.js'
import type { Messages } from './locale/catalogue.js'
import type { MessageParams } from './locale/message.js'
import { chainsUnder } from './type/chain.js'
import type { Theme } from './type/theme.js'
import type { TypeExtension } from './type/type.js'
import { APP_STATE } from './view/index.js'

export interface FormPluginOptions {
  /** The last wins. They all stand on `divTheme`. */
  themes?: readonly Theme[]
  extensions?: readonly TypeExtension[]
  /** How numbers and dates are read and shown. The default is `en`. */
  locale?: MaybeRefOrGetter<string | undefined>
  /** Replaces built-in messages, all or some. */
  messages?: MaybeRefOrGetter<Partial<Messages> | undefined>
  /** Sees every label, help, placeholder, choice label and message. vue-i18n's `t` fits. */
  translate?: (text: string, params: MessageParams) => string
  /** `false` registers no global components. */
  components?: boolean
}

const components = {
  FormRoot,
  FormRow,
  FormWidget,
  FormLabel,
  FormErrors,
  FormHelp,
  FormRest,
  FormAdd,
  FormRemove,
  FormMove,
  FormSummary,
  FormTheme,
  FormBlock,
}

/**
 * Sets the themes, extensions and language of an app's forms, and registers the components.
 * @example createApp(App).use(formPlugin, { themes: [bootstrap5Theme] })
 */
export const formPlugin = {
  install(app: App, options: FormPluginOptions = {}): void {
    const { themes = [], extensions } = options
    app.provide(APP_STATE, { wording: options, themes, chainOf: chainsUnder(extensions), ids: new Set<string>() })
    if (options.components === false) return
    for (const [name, component] of Object.entries(components)) app.component(name, component)
  },
}
