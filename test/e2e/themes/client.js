import { createSSRApp } from 'vue'
import { makeApp } from './form.js'

const made = await makeApp(createSSRApp, JSON.parse(document.body.dataset.settings))
made.app.mount('main')
window.made = made
