import './theme.css'

export { nuxtUiTheme } from './theme.js'
