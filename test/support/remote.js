import { flushPromises } from '@vue/test-utils'

/** A constraint that answers when the test says so. `calls` holds `{ data, signal, answer, fail }` for each run. */
export function remoteCheck() {
  const calls = []
  const check = (data, { signal }) =>
    new Promise((resolve, reject) => {
      const settling = (settle) => (outcome) => (settle(outcome), flushPromises())
      calls.push({ data, signal, answer: settling(resolve), fail: settling(reject) })
    })
  return { check, calls }
}
