import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

const onPath = () =>
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  )

/** Playwright's launch options for the browser in `CHROMIUM`, or else on the PATH. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
}
