import { CollectionType, defineType, field, useForm } from 'vue-form-blocks'

export const group = (fields) => defineType({ fields })

export const list = (entryType, options) => field(CollectionType, { entryType, ...options })

export const optional = (Type, options) => field(Type, { required: false, ...options })

/** A form that is on no page. */
export const formOf = (fields, data, options) => useForm(group(fields), { data, ...options })

export const plain = (data) => JSON.parse(JSON.stringify(data))

export const sent = async (form) => (await form.submit()).data

export const pathsInError = (form) => form.allErrors.map(({ path }) => path)
