import { locales } from './languages'
import { looks } from './looks'
import { pages } from './pages'

/** What the switches say. All of it is kept in the address, so that any state can be linked to. */
export interface Settings {
  page: string
  theme: string
  locale: string
  dark: boolean
  inspect: boolean
  source: boolean
}

export function settingsIn(search: string): Settings {
  const query = new URLSearchParams(search)
  const oneOf = (name: string, known: string[]) => known.find((each) => each === query.get(name)) ?? known[0]
  return {
    page: oneOf('page', Object.keys(pages)),
    theme: oneOf('theme', Object.keys(looks)),
    locale: oneOf('locale', locales),
    dark: query.get('dark') === '1',
    inspect: query.get('inspect') === '1',
    source: query.get('source') === '1',
  }
}

export function addressOf(settings: Settings): string {
  const defaults = settingsIn('')
  const changed = Object.entries(settings).filter(([name, value]) => value !== defaults[name as keyof Settings])
  const query = String(new URLSearchParams(changed.map(([name, value]) => [name, value === true ? '1' : value])))
  return location.pathname + (query && `?${query}`)
}
