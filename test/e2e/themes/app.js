import { createSSRApp } from 'vue'
import { formPlugin } from 'vue-form-blocks'
import de from 'vue-form-blocks/locales/de'
import { looks } from '../../../playground/shell/looks'
import { suiteForm } from './suite-form.js'

/** A form of the suite in one of the playground's looks. The server and the browser both build their app from this. */
export async function makeApp({ theme, form, dark }) {
  const look = looks[theme]
  const library = (await look.library?.())?.default
  const { component, made } = suiteForm(form)
  const { themes } = library ?? look
  const app = createSSRApp(component).use(formPlugin, { themes, locale: 'de-DE', messages: de })
  library?.install?.(app)
  library?.follow?.({ dark, locale: 'de-DE' })
  return { app, made }
}
