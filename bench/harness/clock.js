// Short timers run on a virtual clock: the work of a debounce is counted, and its waiting is not.
const timers = new Map()
const { setTimeout: realSet, clearTimeout: realClear } = window
let now = 0
let lastId = 1e9

window.setTimeout = (run, delay = 0, ...args) => {
  if (delay > 50) return realSet(run, delay, ...args)
  timers.set(++lastId, { due: now + delay, run: () => run(...args) })
  return lastId
}
window.clearTimeout = (id) => void (timers.delete(id) || realClear(id))

const task = (run = () => {}) => scheduler.postTask(run, { priority: 'user-blocking' })

/** Takes an action, and waits until no microtask and no short timer is left. */
export async function settle(action) {
  action()
  await task()
  while (timers.size) {
    now = Infinity
    for (const { due } of timers.values()) now = Math.min(now, due)
    for (const [id, timer] of [...timers]) if (timer.due <= now && timers.delete(id)) await task(timer.run)
    await task()
  }
}

/** The milliseconds that an action takes to settle. At each stamp, a harness that asks is told the thread's CPU time. */
export async function time(action) {
  console.timeStamp('start')
  const start = performance.now()
  await settle(action)
  const taken = performance.now() - start
  console.timeStamp('end')
  return taken
}
