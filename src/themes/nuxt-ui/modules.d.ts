// What the theme uses of Nuxt UI, whose types exist only inside an app. So the package builds without it.
declare module '@nuxt/ui/components/*.vue' {
  import type { Component } from 'vue'

  const component: Component
  export default component
}
