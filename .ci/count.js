// Adds up the runners' reports. A step that failed with no failed test, as the linter does, counts as one failure.
import { existsSync, readFileSync } from 'node:fs'

const read = (name) =>
  existsSync(`${process.argv[2]}/${name}`) ? readFileSync(`${process.argv[2]}/${name}`, 'utf8') : ''

function vitestCounts(step) {
  const { numPassedTests = 0, numFailedTests = 0 } = JSON.parse(read(`${step}.json`) || '{}')
  return { passed: numPassedTests, failed: numFailedTests }
}

function playwrightCounts(step) {
  const { expected = 0, unexpected = 0, flaky = 0 } = JSON.parse(read(`${step}.json`) || '{}').stats ?? {}
  return { passed: expected, failed: unexpected + flaky }
}

const counts = {
  test: vitestCounts('test'),
  peers: vitestCounts('peers'),
  e2e: playwrightCounts('e2e'),
  nuxt: playwrightCounts('nuxt'),
}
const total = (kind) => Object.values(counts).reduce((sum, count) => sum + count[kind], 0)
const failedSteps = read('failed-steps').split('\n').filter(Boolean)

const failed = total('failed') + failedSteps.filter((step) => !counts[step]?.failed).length
if (failedSteps.length) console.log(`Failed steps: ${failedSteps.join(', ')}`)
console.log(`${total('passed')} passed, ${failed} failed`)
process.exitCode = failed ? 1 : 0
