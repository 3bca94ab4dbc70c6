// What a screen reader, and an HTML validator, make of the page.
import { all, byId } from '../support/draw.js'

const CONTROLS = 'input:not([type=hidden]), select, textarea, button'
const GROUPS = 'fieldset, [role=group]'

function textOf(element) {
  const copy = element.cloneNode(true)
  for (const unread of copy.querySelectorAll('[aria-hidden=true]')) unread.remove()
  return copy.textContent.trim()
}

const textsOf = (ids) => ids?.split(' ').map((id) => (byId(id) ? textOf(byId(id)) : `no element has the id ${id}`))

export function nameOf(element) {
  const label = element.matches('button') ? element : (labelFor(element) ?? [...element.children].find(isLegend))
  return (
    textsOf(element.getAttribute('aria-labelledby'))?.join(' ') ??
    element.getAttribute('aria-label') ??
    (label ? textOf(label) : '')
  )
}

const labelFor = ({ id }) => (id ? document.querySelector(`label[for="${id}"]`) : null)

const isLegend = (element) => element.localName === 'legend'

export const descriptionOf = (element) => textsOf(element.getAttribute('aria-describedby')) ?? []

export const groupsAround = (element) => {
  const group = element.parentElement.closest(GROUPS)
  return group ? [...groupsAround(group), group] : []
}

/** Each control and group in order, as it is read out. */
export const readOut = () =>
  all(`${CONTROLS}, ${GROUPS}`).map((element) => ({
    what: element.matches(GROUPS) ? 'group' : `${element.getAttribute('role') ?? element.type} ${element.id}`,
    name: nameOf(element),
    description: descriptionOf(element),
    invalid: element.getAttribute('aria-invalid'),
  }))

const CHILDREN = { table: /^tbody$/, tbody: /^tr$/, tr: /^td$/, ul: /^li$/, label: /^span$/, legend: /^span$/, p: /^$/ }
const PARENTS = { tbody: 'table', tr: 'tbody', td: 'tr', li: '[uo]l', legend: 'fieldset' }

/** Each element that is where HTML does not allow it, and each id that is used twice. */
export function faultsOfMarkup() {
  const misplaced = all('body *').filter(
    ({ localName: tag, parentElement: { localName: parent }, previousElementSibling }) =>
      CHILDREN[parent]?.test(tag) === false ||
      !new RegExp(`^${PARENTS[tag] ?? parent}$`).test(parent) ||
      (tag === 'legend' && previousElementSibling),
  )
  const ids = all('[id]').map(({ id }) => id)
  return [
    ...misplaced.map((element) => `${element.localName} in ${element.parentElement.localName}`),
    ...ids.filter((id, place) => ids.indexOf(id) !== place),
  ]
}
