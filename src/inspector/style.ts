// Its own colours, light and dark, so that it reads the same under any theme.
export const STYLE = `
.form-inspector { --line: light-dark(#d4d4d8, #3f3f46); --accent: light-dark(#5b21b6, #c4b5fd);
  display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); overflow: hidden;
  border: 1px solid var(--line); border-radius: 8px; background: light-dark(#fff, #18181b);
  color: light-dark(#18181b, #f4f4f5); font: 12px/1.5 ui-monospace, monospace; text-align: left }
.form-inspector :is(h2, ul, ol, pre, p, summary, button) { margin: 0; padding: 0; font: inherit; color: inherit }
.form-inspector :is(ul, ol) { list-style: none }
.form-inspector pre { white-space: pre-wrap; overflow-wrap: anywhere }
.form-inspector button { min-height: 24px; min-width: 24px; padding: 0 6px; border: 0; border-radius: 4px;
  background: none; cursor: pointer; text-align: left; overflow-wrap: anywhere }
.form-inspector button:is(:hover, [aria-current], [aria-pressed=true]) { background: light-dark(#ede9fe, #3b2a66) }
.form-inspector > :is(header, pre) { grid-column: 1 / -1 }
.form-inspector > header { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; justify-content: space-between;
  padding: 8px 12px; border-bottom: 1px solid var(--line) }
.form-inspector > header h2 { font-weight: 700; overflow-wrap: anywhere }
.form-inspector > header button { border: 1px solid var(--line) }
.form-inspector > pre:not(:empty) { padding: 8px 12px; border-top: 1px solid var(--line) }
.form-inspector > :is(.form-inspector-tree, .form-inspector-panels) { max-height: 34rem; padding: 8px; overflow: auto }
.form-inspector > .form-inspector-tree { border-right: 1px solid var(--line) }
.form-inspector-tree ul { padding-left: 10px !important }
.form-inspector-tree button { white-space: nowrap }
.form-inspector .is-inactive { font-style: italic }
.form-inspector .is-invalid::after { content: ' !'; color: light-dark(#b91c1c, #fca5a5); font-weight: 700 }
.form-inspector summary { min-height: 24px; font-weight: 700; cursor: pointer; overflow-wrap: anywhere }
.form-inspector details > :not(summary) { margin: 0 0 8px 14px }
.form-inspector ol li { display: flex; flex-wrap: wrap; gap: 0 8px; align-items: center }
.form-inspector ol button { flex-basis: 100%; margin-left: -6px; color: var(--accent); text-decoration: underline dotted }
.form-inspector s { color: light-dark(#6b6b75, #a1a1aa) }
.form-inspector strong { color: light-dark(#166534, #86efac) }`
