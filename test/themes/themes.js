import { divTheme } from 'vue-form-blocks'
import { bootstrap5HorizontalTheme, bootstrap5Theme } from 'vue-form-blocks/themes/bootstrap5'
import { daisyTheme } from 'vue-form-blocks/themes/daisyui'
import { tableTheme } from 'vue-form-blocks/themes/table'
import { tailwindTheme } from 'vue-form-blocks/themes/tailwind'

export const themes = [divTheme, tableTheme, bootstrap5Theme, bootstrap5HorizontalTheme, tailwindTheme, daisyTheme]
