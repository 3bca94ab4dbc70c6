import { makeApp } from './app.js'

const { app, made } = await makeApp(JSON.parse(document.body.dataset.settings))
app.mount('main')
window.made = made
