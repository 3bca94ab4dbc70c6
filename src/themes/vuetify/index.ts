import './theme.css'

export { vuetifyTheme } from './theme.js'
