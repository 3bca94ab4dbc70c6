import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { ChoiceType, defineType, EmailType, field, FileType, SubmitType, TextType } from 'vue-form-blocks'
import de from 'vue-form-blocks/locales/de'
import { createI18n } from 'vue-i18n'
import { all, byId, draw } from '../support/draw.js'

const TEXTS = {
  title: ['Title', 'Titel'],
  help: ['Keep it short.', 'Kurz halten.'],
  hint: ['Buy milk', 'Milch kaufen'],
  size: ['Size', 'Größe'],
  any: ['Any', 'Egal'],
  group: ['Common', 'Üblich'],
  small: ['Small', 'Klein'],
  save: ['Save', 'Speichern'],
  short: ['{label} needs {least} letters.', '{label} braucht {least} Buchstaben.'],
  missing: ['Choose a {label}.', '{label} fehlt.'],
}
const column = (index) => Object.fromEntries(Object.entries(TEXTS).map(([key, texts]) => [key, texts[index]]))

function drawTranslated(fields, data) {
  const messages = { en: { app: column(0) }, de: { app: column(1) } }
  const { t, locale } = createI18n({
    legacy: false,
    locale: 'en',
    missingWarn: false,
    fallbackWarn: false,
    messages,
  }).global
  const plugin = { translate: t, locale, messages: () => (locale.value === 'de' ? de : undefined) }
  return { locale, ...draw(defineType({ name: 'f', fields }), { plugin, options: { data } }) }
}

test('labels, help, placeholders, choices and errors on show follow vue-i18n', async () => {
  const size = { label: 'app.size', placeholder: 'app.any', choices: { 'app.group': { 'app.small': 's' } } }
  const { form, locale } = drawTranslated(
    {
      title: field(TextType, {
        label: 'app.title',
        help: 'app.help',
        attr: { placeholder: 'app.hint' },
        constraints: () => ({ message: 'app.short', params: { least: 3 } }),
      }),
      size: field(ChoiceType, { ...size, requiredMessage: 'app.missing' }),
      radios: field(ChoiceType, { ...size, expanded: true, required: false }),
      save: field(SubmitType, { label: 'app.save' }),
    },
    { title: 'a' },
  )
  const shown = () => [
    byId('f_title').labels[0].textContent,
    byId('f_title_help').textContent,
    byId('f_title').placeholder,
    ...all('optgroup, option').map((each) => each.getAttribute('label') ?? each.text),
    ...all('[type=radio]').map(({ labels }) => labels[0].textContent),
    ...['f_save', 'f_title_errors', 'f_size_errors'].map((id) => byId(id).textContent),
  ]
  await form.submit()
  expect(shown().join('|')).toBe(
    'Title|Keep it short.|Buy milk|Any|Common|Small|Any|Small|Save|Title needs 3 letters.|Choose a Size.',
  )
  locale.value = 'de'
  await flushPromises()
  expect(shown().join('|')).toBe(
    'Titel|Kurz halten.|Milch kaufen|Egal|Üblich|Klein|Egal|Klein|Speichern|Titel braucht 3 Buchstaben.|Größe fehlt.',
  )
})

test('built-in messages that vue-i18n lacks come through whole', async () => {
  const { form, locale } = drawTranslated(
    { mail: EmailType, file: field(FileType, { maxSize: 1000 }) },
    { mail: 'x', file: new File(['x'.repeat(1001)], 'a|{b}@c') },
  )
  await form.submit()
  expect(form.allErrors.map(({ message }) => message)).toEqual([
    'Enter one email address, such as name@example.org.',
    '“a|{b}@c” is too large. The limit is 1 kB.',
  ])
  locale.value = 'de'
  await flushPromises()
  expect(byId('f_mail_errors').textContent).toBe('Geben Sie eine E-Mail-Adresse ein, z. B. name@example.org.')
})

test('translateChoices: false keeps names from a database away from it', () => {
  drawTranslated(
    { size: field(ChoiceType, { choices: ['app.small'], translateChoices: false }) },
    { size: 'app.small' },
  )
  expect(all('option').map(({ text }) => text)).toEqual(['app.small'])
})
