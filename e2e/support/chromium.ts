import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

/** The headless shell is the same engine without the browser around it, and a third quicker. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

/** `CHROMIUM_PATH`, then PATH, then Playwright's own download, then the Linux build that npm installed. */
export async function findChromium(): Promise<string> {
  const { CHROMIUM_PATH, PATH = '' } = process.env
  if (CHROMIUM_PATH) {
    if (!existsSync(CHROMIUM_PATH)) throw new Error(`CHROMIUM_PATH names ${CHROMIUM_PATH}, which does not exist.`)
    return CHROMIUM_PATH
  }
  const found = [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    chromium.executablePath(),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ].find((path) => existsSync(path))
  if (found) return found
  if (process.platform !== 'linux') {
    throw new Error('No Chromium found. Set CHROMIUM_PATH, or run `npx playwright install chromium`.')
  }
  const { default: packaged } = await import('@sparticuz/chromium')
  return packaged.executablePath()
}
