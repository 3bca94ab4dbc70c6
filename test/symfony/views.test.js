import { expect, test } from 'vitest'
import { all, draw } from '../support/draw.js'
import { describedType, formOptions, walk } from './described-type.js'
import cases from './views.json'

const withoutFiles = (formData) => [...formData].filter(([, value]) => typeof value === 'string')

test.each(cases)('$id', (recorded) => {
  const { form } = draw(describedType(recorded.type), { options: formOptions(recorded) })
  const { views, form: attributes, labels, posts } = recorded.expected

  const actual = walk(form).map(({ path, vars: { id, fullName, blockPrefixes, required, disabled } }) => ({
    ...{ path, id, fullName, blockPrefixes, required, disabled },
  }))
  expect(actual).toEqual(views)

  const [tag] = all('form')
  expect(Object.fromEntries(Object.keys(attributes).map((name) => [name, tag.getAttribute(name)]))).toEqual(attributes)

  const entryIds = walk(form).flatMap(({ vars }) => (vars.index === undefined ? [] : vars.id))
  const drawn = all('label[for]').filter(({ htmlFor }) => htmlFor in labels || !entryIds.includes(htmlFor))
  expect(Object.fromEntries(drawn.map((label) => [label.htmlFor, label.textContent]))).toEqual(labels)

  expect(withoutFiles(new FormData(tag))).toEqual(posts)
  expect(withoutFiles(form.toFormData())).toEqual(posts)
})
