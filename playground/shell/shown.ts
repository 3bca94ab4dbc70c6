import { reactive, shallowRef, watch, type App, type ShallowRef } from 'vue'
import { directionOf, loadMessages } from './languages'
import { mayLeave } from './leaving'
import { looks, type Library } from './looks'
import { pages } from './pages'
import { addressOf, settingsIn, type Settings } from './settings'
import { readSources } from './sources'

async function load(wanted: Settings) {
  const page = pages[wanted.page]
  const look = looks[wanted.theme]
  const [example, css, messages, loaded, files] = await Promise.all([
    page.load(),
    (page.css ?? look.css)(directionOf(wanted.locale)),
    loadMessages(wanted.locale),
    page.css ? undefined : look.library?.(),
    wanted.source && page.sources ? readSources(page.sources) : undefined,
  ])
  const library = loaded?.default
  return {
    ...wanted,
    example: example.default,
    css: css.default,
    themes: page.css ? [] : (library ?? look).themes,
    library,
    messages,
    files,
  }
}

type Shown = Awaited<ReturnType<typeof load>>

export const settings = reactive(settingsIn(location.search))

/** The settings once all that they need has loaded, so that markup and CSS change in the same frame. */
export const shown = shallowRef() as ShallowRef<Shown>

export const wording = {
  locale: () => shown.value.locale,
  messages: () => shown.value.messages,
  translate: (text: string) => pages[shown.value.page].translate?.(text, shown.value.locale) ?? text,
}

export function goTo(page: string) {
  if (page === settings.page || mayLeave()) settings.page = page
}

function followAddress() {
  const wanted = settingsIn(location.search)
  if (wanted.page === settings.page || mayLeave()) Object.assign(settings, wanted)
  else history.pushState(null, '', addressOf(settings))
}

function dress({ page, locale, dark }: Shown) {
  const html = document.documentElement
  document.title = `${pages[page].title} · vue-form-blocks`
  html.lang = locale
  html.dir = directionOf(locale)
  // Each stylesheet has its own way to be told.
  html.classList.toggle('dark', dark)
  html.dataset.theme = html.dataset.bsTheme = html.style.colorScheme = dark ? 'dark' : 'light'
}

/** Keeps the page and the address in step with the settings. It resolves when there is something to show. */
export async function followSettings(app: App) {
  // One element for all themes, so that no two stylesheets are ever on the page together.
  const sheet = document.createElement('style')
  document.head.prepend(sheet)

  const installed = new Set<Library>()

  function switchLibrary(next: Shown) {
    const { library } = next
    if (library && !installed.has(library)) {
      installed.add(library)
      library.install?.(app)
    }
    for (const each of installed) each.follow?.(each === library ? next : undefined)
  }

  async function show() {
    const address = addressOf(settings)
    const loaded = await load({ ...settings })
    if (address !== addressOf(settings)) return
    if (loaded.css !== shown.value?.css) sheet.textContent = loaded.css
    dress(loaded)
    switchLibrary(loaded)
    shown.value = loaded
  }

  await show()
  addEventListener('popstate', followAddress)
  watch(settings, () => {
    const isNewPage = settings.page !== settingsIn(location.search).page
    if (isNewPage) history.pushState(null, '', addressOf(settings))
    else history.replaceState(null, '', addressOf(settings) + location.hash)
    return show()
  })
}
