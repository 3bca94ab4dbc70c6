import { plainLook, type Element } from '../themes/look.js'
import { useContext } from './context.js'

/** Gives the classes of an element under the themes in force. Where no theme has a look, they are `fb-<element>`. */
export type ThemeLook = (element: Element | (string & {})) => string | undefined

/**
 * Lets a block that a type brings look like the rest of the form, in any theme.
 * @example
 * const look = useLook()
 * return () => h('button', { type: 'button', class: look('button') }, 'Clear')
 */
export function useLook(): ThemeLook {
  const context = useContext()
  return (element) => {
    const themes = context.scope.facts.themes.filter(({ look }) => look)
    if (!themes.length) return plainLook(element as Element)
    return themes.reduce<string | undefined>((below, theme) => theme.look!(element) ?? below, undefined)
  }
}
