import { ElButton } from 'element-plus'
import { h, type Component } from 'vue'
import { buttonBlocks, type ButtonKind } from '../library/buttons.js'
import { Cross, Down, Plus, Up } from '../library/icons.js'

const LOOKS: Record<ButtonKind, object> = {
  submit: { type: 'primary' },
  plain: {},
  add: { icon: Plus, class: 'fb-el-add' },
  remove: { circle: true, icon: Cross },
  up: { circle: true, icon: Up },
  down: { circle: true, icon: Down },
}

/** Element Plus's `type` is a button's colour. */
export const buttons = buttonBlocks((kind, { type, ...control }, text) =>
  h(ElButton as Component, { nativeType: type, ...LOOKS[kind], ...control }, text ? () => text : undefined),
)
