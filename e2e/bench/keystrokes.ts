import type { Page } from '@playwright/test'
import { FRAME_MS, percentile, report } from './figures.ts'

const BETWEEN_KEYS_MS = 80

/** Runs in the page: from each key event until its changes are in the document and laid out. */
function timeKeys() {
  let pressedAt = 0
  addEventListener(
    'keydown',
    () => {
      pressedAt = performance.now()
    },
    { capture: true },
  )
  // On the window, so after React's own listener, which renders a keystroke at once.
  addEventListener('input', () =>
    queueMicrotask(() => {
      document.body.getBoundingClientRect()
      performance.measure('key', { start: pressedAt })
    }),
  )
}

/** Types each text into the focused field, over the last one, and reports what a key costs. */
export async function reportKeystrokes(page: Page, name: string, texts: string[]): Promise<void> {
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' })
  const busySeconds = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value

  await page.evaluate(timeKeys)
  const before = await busySeconds()
  for (const text of texts) {
    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.type(text, { delay: BETWEEN_KEYS_MS })
  }
  const busyMs = ((await busySeconds()) - before) * 1000
  const times = await page.evaluate(() => performance.getEntriesByName('key').map(({ duration }) => duration))
  report(`${name}, median`, percentile(times, 50), 'ms', { under: FRAME_MS })
  report(`${name}, p95`, percentile(times, 95), 'ms', { under: FRAME_MS })
  report('All main-thread CPU time, mean a key', busyMs / times.length, 'ms')
}
