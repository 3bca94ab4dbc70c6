import type { Field, Type } from '../type.js'
import type { DataAt, Submitted } from './data.js'
import type { AsField } from './shape.js'
import type { RootFor, ViewFor } from './views.js'

/** The data of a type while it is edited, where a field may be `null`. */
export type DataOf<T extends Type | Field> = DataAt<AsField<T>, 'editing'>

/** What `onSubmit` gets. A field is not `null` if it is always required and never disabled. */
export type SubmittedDataOf<T extends Type | Field> = Submitted<AsField<T>>

/** A view of a type, wherever it is in a form. */
export type ViewOf<T extends Type | Field> = ViewFor<AsField<T>, string>

/** A form of a type, whatever its name. */
export type FormOf<T extends Type | Field> = RootFor<AsField<T>, string, unknown>
