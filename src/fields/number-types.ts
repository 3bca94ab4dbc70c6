export { EmailType } from './email.js'
