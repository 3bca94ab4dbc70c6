import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { alias } from '../alias.ts'

export default defineConfig({
  plugins: [vue(), tailwindcss()],
  resolve: { alias },
  cacheDir: '../.cache/playground',
  // A dependency that is found only when a page opens would reload the browser, and lose what was typed.
  optimizeDeps: { include: ['vue', 'vee-validate', 'yup', 'element-plus', '@internationalized/date'] },
})
