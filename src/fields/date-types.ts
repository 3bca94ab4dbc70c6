export { DateType } from './date.js'
