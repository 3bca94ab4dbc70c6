/**
 * Keeps a list or a picker beside its control, and not at the end of the page. So it is next for the Tab key, works in
 * a modal dialog, and hydrates with no teleport to collect. Being fixed, it is cut off by no scrolling box.
 */
export const IN_PLACE = { teleported: false, popperOptions: { strategy: 'fixed' } } as const
