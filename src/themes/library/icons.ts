import { h, type FunctionalComponent } from 'vue'

/** A library's icons are a package of their own, which an app need not have. */
const icon =
  (d: string): FunctionalComponent =>
  () =>
    h(
      'svg',
      { viewBox: '0 0 16 16', fill: 'none', stroke: 'currentColor', 'stroke-linecap': 'round', 'aria-hidden': 'true' },
      [h('path', { d })],
    )

export const Plus = icon('M8 2v12M2 8h12')
export const Cross = icon('M3 3l10 10M13 3L3 13')
export const Up = icon('M3 10.5l5-5 5 5')
export const Down = icon('M3 5.5l5 5 5-5')
export const Calendar = icon('M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v3M10.5 2v3')
export const Clock = icon('M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 4.5V8l2.5 1.5')
