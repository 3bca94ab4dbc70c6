import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import { formPlugin } from 'vue-form-blocks'
import { houseTheme } from './examples/house-theme'
import PlaygroundApp from './shell/PlaygroundApp.vue'
import { followSettings, wording } from './shell/shown'
import './styles/shell.css'
import './styles/menu.css'
import './styles/source.css'
import './styles/examples.css'
import './styles/recipes.css'

const app = createApp(PlaygroundApp)

await followSettings(app)

app
  .use(formPlugin, { themes: [houseTheme], ...wording })
  .use(VueQueryPlugin)
  .mount('#app')
