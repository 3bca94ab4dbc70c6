export { bootstrap5HorizontalTheme } from './horizontal.js'
export { bootstrap5Theme } from './vertical.js'
