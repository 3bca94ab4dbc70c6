import './theme.css'

export { elementPlusTheme } from './theme.js'
