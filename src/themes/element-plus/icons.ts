import { h, type FunctionalComponent } from 'vue'

/** Element Plus's icons are a package of their own, which an app need not have. */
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
