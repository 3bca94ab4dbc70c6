// The browser build holds vee-validate's rule runner. A page maps `vee-validate` to this file to give it rules.
export { configure, defineRule } from 'vee-validate'
