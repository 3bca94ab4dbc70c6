// What the suite reads off a page. Each takes one round trip, however many rows there are.
import { createRequire } from 'node:module'

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')

/** For each row, all that it shows, as one text: its words, the values of its boxes, and a tick for what is checked. */
export const rowTexts = (page) =>
  page.evaluate(() => {
    function textOf(node) {
      if (node.nodeType === Node.TEXT_NODE) return node.data
      if (node.nodeType !== Node.ELEMENT_NODE || !node.checkVisibility()) return ''
      if (node.matches('select')) return [...node.selectedOptions].map(({ label }) => label).join(' ')
      if (node.matches('[type=checkbox], [type=radio], button[aria-checked]'))
        return node.checked || node.ariaChecked === 'true'
          ? `✓${[...node.labels].map((label) => label.textContent).join('')}`
          : ''
      if (node.matches('input, textarea')) return node.value
      return [node.ariaValueNow, node.style.backgroundColor, ...[...node.childNodes].map(textOf)].join(' ')
    }
    const rows = [...document.querySelectorAll('[data-row]')]
    return Object.fromEntries(rows.map((row) => [row.dataset.row, textOf(row).replace(/\s+/g, ' ')]))
  })

/** The ids that are there twice, and those that an attribute points to though they are not there. */
export const brokenIds = (page) =>
  page.evaluate(() => {
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id)
    const wanted = ['aria-describedby', 'aria-labelledby', 'for'].flatMap((name) =>
      [...document.querySelectorAll(`form [${name}]`)].flatMap((element) => element.getAttribute(name).split(' ')),
    )
    return [...ids.filter((id, place) => ids.indexOf(id) !== place), ...wanted.filter((id) => !ids.includes(id))]
  })

/** What axe finds at WCAG 2.2 AA, but for a library's `ownFaults`. */
export async function violations(page, ownFaults) {
  await page.addScriptTag({ path: AXE })
  return page.evaluate(async (ownFaults) => {
    // A colour that is half way through a transition is none that anyone reads.
    await Promise.allSettled(
      document.getAnimations().flatMap((each) => (each instanceof CSSTransition ? each.finished : [])),
    )
    const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
    const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'], elementRef: true })
    return violations.flatMap(({ id, nodes }) =>
      nodes
        .filter(({ element }) => !ownFaults[id] || !element.matches(ownFaults[id]))
        .map(({ html, failureSummary }) => `${id} ${html} ${failureSummary}`),
    )
  }, ownFaults)
}
