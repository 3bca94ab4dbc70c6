// A library's theme imports its stylesheet, which the app's bundler loads.
declare module '*.css'
