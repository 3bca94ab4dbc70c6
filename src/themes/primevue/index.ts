import './theme.css'

export { primeVueTheme } from './theme.js'
