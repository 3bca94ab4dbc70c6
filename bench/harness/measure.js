// Runs entrants side by side. An entrant is a form's `file`, its `steps` and `size`, and an earlier build's `dist`.
import { bundle } from './bundle.js'
import { runInNode, serverRender } from './node.js'

const CAP_SECONDS = 20
/** A peer that has used up this much time on one form sits out the later rounds. */
const PEER_SECONDS = 10
const LEFT_OUT = 'cannot run'

function capped(promise) {
  let timer
  const cap = new Promise((resolve) => (timer = setTimeout(resolve, CAP_SECONDS * 1000, `> ${CAP_SECONDS} s`)))
  return Promise.race([promise, cap]).finally(() => clearTimeout(timer))
}

/** Takes the steps on a fresh page. One that hits the cap ends the run, and is left out of the later ones. */
async function runInBrowser(browser, entrant, samples) {
  const { steps, size } = entrant
  const page = await browser.open(entrant)
  try {
    const before = await page.megabytes()
    for (const step of steps) {
      if (typeof samples[step] === 'string') break
      const taken = await capped(page.step(step, size))
      samples[step] = typeof taken === 'string' ? taken : [...(samples[step] ?? []), taken]
      if (typeof taken === 'string') break
      if (step === steps[0]) (samples.heap ??= []).push((await page.megabytes()) - before)
    }
  } finally {
    await page.close()
  }
}

const serverBundles = new WeakMap()

async function runOnServer(entrant, samples) {
  const { file, size, dist } = entrant
  if (!serverBundles.has(entrant)) serverBundles.set(entrant, await bundle(serverRender(file, size), { dist }))
  samples.render = [...(samples.render ?? []), runInNode(serverBundles.get(entrant))]
}

/** Takes each entrant in turn, round after round, so that a slow minute of the machine hits them all. */
export async function measure(browser, entrants, rounds) {
  const results = new Map(entrants.map((entrant) => [entrant, {}]))
  const spent = new Map(entrants.map((entrant) => [entrant, 0]))
  for (let round = 0; round < rounds; round++) {
    // Going first must favour neither of two forms that differ by little.
    for (const entrant of round % 2 ? entrants.toReversed() : entrants) {
      const [first] = entrant.steps
      const samples = results.get(entrant)
      const hasHadItsTime = entrant.isPeer && spent.get(entrant) > PEER_SECONDS * 1000
      if (hasHadItsTime || typeof samples[first] === 'string') continue
      const start = Date.now()
      try {
        await (first === 'render' ? runOnServer(entrant, samples) : runInBrowser(browser, entrant, samples))
      } catch (error) {
        // An earlier commit may lack an entry point or an option.
        if (!entrant.dist || round) throw error
        console.error(`${entrant.name} is left out: ${error.message.split('\n')[0]}`)
        results.set(entrant, { [first]: LEFT_OUT })
      }
      spent.set(entrant, spent.get(entrant) + Date.now() - start)
    }
  }
  return results
}
