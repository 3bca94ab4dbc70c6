import type { Message } from '../../locale/message.js'
import type { RawError } from '../../type/constraint.js'
import type { FormError } from '../../type/view.js'
import type { TreeNode } from '../tree/node.js'

/** An error that has found its view, and is not yet worded. */
export interface RoutedError {
  readonly text: Message
  readonly source: FormError['source']
  /** The path that it was said of. */
  readonly path: RawError['path']
  /** The view that it is about, and whose edits it follows. */
  readonly subject: TreeNode
  /** The view that shows it: the subject, or the ancestor that it bubbled to. */
  readonly holder: TreeNode
  /** The view that must be revealed for it to show. Without one, it always shows. */
  readonly gate?: TreeNode
  /** It is about an empty field, which gets one error: that of the highest rank. */
  readonly rank?: number
  /** The depth of the view that it was said of. The nearest comes first, whichever answered first. */
  readonly depth: number
  /** Its place in a server's answer. */
  readonly order?: number
}

/** The errors that a check finds, at once or later. */
export type Found = RoutedError[] | Promise<RoutedError[]>
