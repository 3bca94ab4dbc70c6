import type { DefineComponent } from 'vue'
import type { Theme } from '../type/theme.js'
import type { RootView, View } from '../type/view.js'

export type PartComponent = DefineComponent<{ view: View; vars?: Record<string, unknown> }>
export type RootComponent = DefineComponent<{ form: RootView; themes?: readonly Theme[]; renderRest?: boolean }>
export type RestComponent = DefineComponent<{ view: View; except?: readonly string[] }>
export type ThemeComponent = DefineComponent<{ themes?: readonly Theme[] }>
export type BlockComponent = DefineComponent<{ name: string; view: View; vars?: Record<string, unknown> }>
