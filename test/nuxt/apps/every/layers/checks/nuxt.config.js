// Every test app has this layer.
export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  // Vue's development build warns of a wrong prop and of a hydration mismatch, and each warning fails its test.
  vite: { define: { 'process.env.NODE_ENV': '"development"' }, build: { minify: false, reportCompressedSize: false } },
  sourcemap: false,
  // Nuxt UI would fetch fonts and icons from the web.
  ui: { fonts: false },
  icon: { fallbackToApi: false },
}
