// Adds up the runners' reports. A step that failed with no failed test, as the linter does, counts as one failure.
import { existsSync, readFileSync } from 'node:fs'

const read = (name) =>
  existsSync(`${process.argv[2]}/${name}`) ? readFileSync(`${process.argv[2]}/${name}`, 'utf8') : ''

const { numPassedTests = 0, numFailedTests = 0 } = JSON.parse(read('test.json') || '{}')
const { expected = 0, unexpected = 0, flaky = 0 } = JSON.parse(read('e2e.json') || '{}').stats ?? {}
const failedTests = { test: numFailedTests, e2e: unexpected + flaky }
const failedSteps = read('failed-steps').split('\n').filter(Boolean)

const failed = failedTests.test + failedTests.e2e + failedSteps.filter((step) => !failedTests[step]).length
if (failedSteps.length) console.log(`Failed steps: ${failedSteps.join(', ')}`)
console.log(`${numPassedTests + expected} passed, ${failed} failed`)
process.exitCode = failed ? 1 : 0
