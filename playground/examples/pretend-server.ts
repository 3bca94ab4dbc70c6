/** Answers after a moment, as a server would. An aborted request is never answered. */
export function answerLater<Answer>(answer: Answer, signal?: AbortSignal): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, 600, answer)
    signal?.addEventListener('abort', () => {
      clearTimeout(timer)
      reject(signal.reason)
    })
  })
}

export const isNameTaken = (name: string, signal: AbortSignal) => answerLater(/^(admin|root)$/i.test(name), signal)

/** A refusal has the body that Symfony sends for violations. */
export function register({ email }: { email: string }) {
  const violations = email.endsWith('@example.org')
    ? [{ propertyPath: 'email', title: 'We cannot send mail to this address.' }]
    : []
  return answerLater({ ok: !violations.length, body: { violations } })
}

export const cities = [
  'Amsterdam',
  'Athens',
  'Berlin',
  'Kraków',
  'Lisbon',
  'London',
  'Malmö',
  'Paris',
  'Rome',
  'Zürich',
]

export async function searchCities(query: string, signal: AbortSignal) {
  const wanted = await answerLater(query.toLowerCase(), signal)
  if (wanted === 'error') throw new Error('The server is down.')
  return cities.filter((city) => city.toLowerCase().includes(wanted))
}

const authors = ['Jane Austen', 'Charles Baudelaire', 'George Eliot', 'Gustave Flaubert', 'Mary Shelley'].map(
  (name, place) => ({ id: place + 1, name }),
)

export const searchAuthors = (query: string, signal: AbortSignal) =>
  answerLater(
    authors.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase())),
    signal,
  )
