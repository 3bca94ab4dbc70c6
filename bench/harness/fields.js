// The fields and the rules that every contender is given.
import { boolean, number, string } from 'yup'

export const RULES = {
  text: string().required('required').min(3, 'too short'),
  email: string().required('required').email('not an address'),
  textarea: string().required('required').min(3, 'too short'),
  number: number().required('required').min(1, 'too small'),
  select: string().required('required'),
  checkbox: boolean().oneOf([true], 'required'),
}

export const OPTIONS = ['one', 'two', 'three', 'four', 'five']

export const textFields = (count) => Array.from({ length: count }, (_, index) => ({ name: `f${index}`, kind: 'text' }))

const MIX = ['text', 'text', 'email', 'select', 'text', 'number', 'checkbox', 'text', 'select', 'textarea']

export const mixedFields = (count) =>
  textFields(count).map(({ name }, index) => ({
    name,
    kind: MIX[index % MIX.length],
    help: index % 4 ? undefined : 'Help',
  }))

export const emptyValues = (fields) =>
  Object.fromEntries(fields.map(({ name, kind }) => [name, kind === 'checkbox' ? false : '']))

export const eachField = (fields, make) => Object.fromEntries(fields.map(({ name }) => [name, make()]))
