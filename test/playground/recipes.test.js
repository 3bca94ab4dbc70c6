import { flushPromises } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { all, byId, click, names, type } from '../support/draw.js'
import { invalidIds, mountExample, textOf } from './mount-example.js'

async function open(name) {
  const recipe = await import(`../../playground/recipes/${name}.vue`)
  return mountExample(recipe.default, recipe.pluginOptions)
}

const texts = (selector) => all(selector).map((each) => each.textContent.trim())
const labelOf = (id) => byId(id).labels[0]
const rowOf = (id) => byId(id).parentElement
const button = (text) => all('button').find((each) => each.textContent === text)

test("one field's widget is replaced, one is wrapped, and the rest are left alone", async () => {
  await open('OneWidget')
  expect(all('input, textarea').map((each) => each.localName)).toEqual(['input', 'textarea', 'input'])
  await type('profile_handle', 'vue')
  expect(textOf('#profile_handle + small')).toBe('example.com/@vue')
})

test('every row of the app, of a form and of a sub-form', async () => {
  await open('EveryRow')
  expect(rowOf('trip_title').matches('.in-app.in-form:not(.in-sub-form)')).toBe(true)
  expect(rowOf('trip_place_city').matches('.in-app.in-form.in-sub-form')).toBe(true)
})

test('stacked themes wrap each other, the last first', async () => {
  await open('StackedThemes')
  expect(labelOf('page_title').textContent).toContain('Title (admin) (brand) (base)')
})

test('classes from the type, the call and a theme add up', async () => {
  await open('AddClasses')
  expect(all('.type.call.theme')).toEqual([rowOf('note_title'), labelOf('note_title'), byId('note_title')])
})

test('a class is there only while the field is invalid', async () => {
  await open('InvalidClass')
  const marked = () => all('.has-error, .shake')
  expect(marked()).toEqual([])
  await click('invite_send')
  expect(marked()).toEqual([rowOf('invite_email'), byId('invite_email')])
  await type('invite_email', 'a@example.com')
  expect(marked()).toEqual([])
})

test("each row has a class for its field's type", async () => {
  await open('TypeClass')
  expect(all('.row-email > input, .row-textarea > textarea')).toEqual([byId('contact_email'), byId('contact_message')])
})

test('a collection is a table with its own buttons', async () => {
  await open('CollectionTable')
  await click(button('+'))
  expect(document.activeElement).toBe(byId('order_items_1_product'))
  await type('order_items_1_product', 'Milk')
  await click(button('×'))
  expect(all('tbody td input').map(({ value }) => value)).toEqual(['Milk', ''])
  expect(texts('button')).toEqual(['×', '+'])
})

test('new entries differ from saved ones', async () => {
  await open('NewEntries')
  await click('post_tags-addTo')
  expect(all('input').map((each) => [each.labels[0].textContent, each.readOnly])).toEqual([
    [expect.stringContaining('Saved tag'), true],
    [expect.stringContaining('New tag'), false],
  ])
})

test('hidden entries have text beside them, which moves with them', async () => {
  await open('HiddenEntries')
  await click('playlist_tracks_0-moveDown')
  expect(texts('p')).toEqual(['Nocturne', 'Overture'])
  expect(all('p > [type=hidden]').map(({ value }) => value)).toEqual(['b2', 'a1'])
})

test('a few fields by hand, then the rest', async () => {
  await open('HandLayout')
  expect(names()).toEqual(['guest[firstName]', 'guest[lastName]', 'guest[email]'])
  expect(all('input, p').at(-1).localName).toBe('p')
})

test('a field that is off the page keeps its data', async () => {
  await open('LeaveOff')
  expect(names()).toEqual(['article[title]'])
  await click('article_save')
  expect(JSON.parse(textOf('output'))).toEqual({ title: 'Hello', slug: 'hello' })
})

test("a sub-form's rows stand beside the form's own", async () => {
  await open('NoWrapper')
  expect([...rowOf('shop_name').parentElement.children]).toEqual(
    ['shop_name', 'shop_address_street', 'shop_address_city'].map(rowOf),
  )
})

test('forms with one parent type share its layout', async () => {
  await open('SharedLayout')
  expect(texts('section > h4')).toEqual(['Team', 'Billing'])
  expect(all('section > h4 + form input').map(({ name }) => name)).toEqual(['team[name]', 'billing[email]'])
})

test('a form is renamed, or has no prefix', async () => {
  await open('FormName')
  expect(names()).toEqual(['products[query]', 'query'])
})

test('attributes and listeners reach the tag', async () => {
  const wrapper = await open('TagAttributes')
  expect(all('.compact, [autocomplete]')).toEqual([byId('comment')])
  await type('comment_text', 'First')
  await click('comment_send')
  await type('comment_text', 'Second')
  await click(document.querySelector('[type=checkbox]'))
  await click('comment_send')
  expect(textOf('output')).toBe('First')
  await wrapper.find('#comment_text').trigger('keydown.esc')
  expect(byId('comment_text').value).toBe('')
})

test('a button outside its form submits it, and the one beside it submits the other', async () => {
  await open('OutsideButton')
  expect(all('form [type=submit]')).toEqual([byId('removal_delete')])
  await click('removal_delete')
  expect([textOf('output'), invalidIds()]).toEqual(['Deleted', []])
  await type('edit_title', 'Plan')
  await click('edit_save')
  expect(textOf('output')).toBe('Saved Plan')
})

test('each record has a form with ids of its own', async () => {
  await open('ManyRecords')
  const [first, second] = all('input')
  expect(first.id).not.toBe(second.id)
  await type(second.id, 'Buy stamps')
  await click(all('button')[1])
  expect(textOf('output')).toBe('Water the plants, Buy stamps')
})

test("the layout's search is sent by the browser", async () => {
  await open('LayoutSearch')
  const sent = []
  const submit = vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
    sent.push([this.method, this.getAttribute('action'), ...new FormData(this)])
  })
  await type('site_q', 'blocks')
  byId('site').requestSubmit()
  await flushPromises()
  submit.mockRestore()
  expect(sent).toEqual([['get', '/', ['q', 'blocks']]])
})

test('a form that is split over components keeps what each step holds', async () => {
  await open('SplitForm')
  await type('checkout_email', 'a@example.com')
  await click(button('Next'))
  expect(names()).toEqual(['checkout[delivery][city]'])
  await click(button('Back'))
  expect(byId('checkout_email').value).toBe('a@example.com')
})

test("only the form's own errors are in the banner", async () => {
  await open('FormLevelErrors')
  await click('login_enter')
  expect([invalidIds(), all('.banner')]).toEqual([['login_email'], []])
  await type('login_email', 'a@example.com')
  await click('login_enter')
  expect(texts('[role=alert]')).toEqual(['This account is locked.'])
  expect(textOf('.banner')).toContain('This account is locked.')
})

test('a message names both values, and goes when either changes', async () => {
  await open('NamedValues')
  await type('member_first', 'Ada')
  await type('member_last', 'Lovelace')
  await click('member_join')
  expect(textOf('#member_last_errors')).toBe('The name Ada Lovelace is taken.')
  await type('member_first', 'Ralph')
  expect(invalidIds()).toEqual([])
})

test("an extension's option reaches the blocks", async () => {
  await open('TypeExtension')
  expect(texts('mark')).toEqual(['Advanced'])
  expect(textOf('[for=server_port] + mark')).toBe('Advanced')
})

test('a new type has its own widget', async () => {
  await open('RichText')
  expect(labelOf('story_body').control.localName).toBe('textarea')
  await type('story_body', 'Once')
  await click(button('Bold'))
  expect(byId('story_body').value).toBe('**Once**')
})

test('records from an API are matched by their id', async () => {
  await open('ApiChoices')
  expect(textOf('option:checked')).toBe('Support')
  await type('ticket_team', '1')
  expect(JSON.parse(textOf('output'))).toEqual({ id: 1, name: 'Design' })
})

test("a group's constraint counts only in the form that names it", async () => {
  await open('ReuseWithGroups')
  for (const id of ['user', 'registration_user']) {
    await type(`${id}_email`, 'a@example.com')
    await type(`${id}_password`, 'short')
  }
  await click('user_save')
  await click('registration_register')
  expect(invalidIds()).toEqual(['registration_user_password'])
})

test('the candidates show which block won', async () => {
  await open('WhyNotUsed')
  expect(all('.mine')).toEqual([])
  expect(texts('li').slice(0, 2)).toEqual(['email_widget in div', expect.stringMatching(/^text_widget in .*FormRoot/)])
})
