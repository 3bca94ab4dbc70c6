import { expect } from '@playwright/test'

/** How often a test looks again for something that it awaits. */
export const POLLING = { intervals: [20, 50, 100] }

/** What a test does in a browser. Keys and clicks are the engine's own, not events that a script made. */
export class Tab {
  constructor(engine, site) {
    this.engine = engine
    this.site = site
  }

  /**
   * Opens a page with one form. `describe` runs in that page: it gets the exports of the library and of Vue,
   * then `argument`, and returns what `show` in `page.js` takes.
   */
  async show(describe, argument) {
    this.path = this.site.addPage(`show((${describe})(kit, ${JSON.stringify(argument)}))`)
    await this.go(this.path)
  }

  /** The page leaves by itself, as a driver that navigates may take a download before it for its own page. */
  async go(path) {
    await this.run((url) => setTimeout(() => location.assign(url)), this.site.url + path)
    await this.arriveAt(path)
  }

  /** Waits until the page at a path has loaded. A script fails while one page gives way to the next. */
  arriveAt(path) {
    return expect(async () => {
      expect(await this.run(() => window.isShown && location.pathname)).toBe(path)
    }).toPass({ ...POLLING, timeout: 30_000 })
  }

  async back() {
    await this.run(() => setTimeout(() => history.back()))
    await this.arriveAt(this.path)
  }

  /** Runs a function in the page, and gives its result by way of JSON. */
  async run(action, ...values) {
    const call = `(${action})(...${JSON.stringify(values)})`
    return JSON.parse(await this.engine.evaluate(`Promise.resolve(${call}).then((it) => JSON.stringify([it]))`))[0]
  }

  /** Asserts on what a function gives in the page, as soon as that holds. */
  expect(read, ...values) {
    return expect.poll(() => this.run(read, ...values), POLLING)
  }

  /** Clicks an element: in its middle, or `across` that share of its width. */
  async click(selector, across = 0.5) {
    const [x, y] = await this.run((...given) => window.pointOn(...given), selector, across)
    await this.engine.moveMouse(x, y)
    await this.engine.mouseDown()
    await this.engine.mouseUp()
  }

  /** Clicks near the start of a control, which in a date is its first part. */
  enter(selector) {
    return this.click(selector, 0.08)
  }

  async press(...keys) {
    for (const key of keys) await this.engine.press(key)
  }

  type(text) {
    return this.press(...text)
  }
}
