import { test } from '@playwright/test'
import { startPlainswap } from './api-load.ts'
import { report } from './figures.ts'

const REQUESTS = 1_000_000
const SAMPLES = 32

test('memory: a million distinct sentences, each from an address of its own', async () => {
  test.setTimeout(30 * 60_000)
  const server = await startPlainswap()
  try {
    const samples = []
    while (samples.length < SAMPLES) {
      await server.send(REQUESTS / SAMPLES)
      samples.push(await server.measureMemory())
    }
    for (const [name, field] of Object.entries({ 'live heap': 'heapUsed', 'resident memory': 'rss' })) {
      const megabytes = samples.map((sample) => sample[field] / 1e6)
      const early = Math.max(...megabytes.slice(0, SAMPLES / 4))
      const late = Math.max(...megabytes.slice(-SAMPLES / 4))
      report(`Peak ${name}, first quarter`, early, 'MB')
      report(`Peak ${name}, last quarter`, late, 'MB')
      report('Last over first', late / early, '', { under: 1.1 })
    }
  } finally {
    server.stop()
  }
})
