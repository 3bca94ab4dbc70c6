import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { alias } from '../alias.ts'

export default defineConfig({ plugins: [vue(), tailwindcss()], resolve: { alias }, cacheDir: '../.cache/playground' })
