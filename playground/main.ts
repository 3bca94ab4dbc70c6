import { createApp } from 'vue'
import { formPlugin } from 'vue-form-blocks'
import { houseTheme } from './examples/house-theme'
import PlaygroundApp from './shell/PlaygroundApp.vue'
import { followSettings, shown } from './shell/shown'
import './styles/shell.css'
import './styles/examples.css'

await followSettings()

createApp(PlaygroundApp)
  .use(formPlugin, {
    themes: [houseTheme],
    locale: () => shown.value.locale,
    messages: () => shown.value.messages,
  })
  .mount('#app')
