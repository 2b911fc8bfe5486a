import { test } from '@playwright/test'
import { startEcho, startPlainswap } from './api-load.ts'
import { percentile, report } from './figures.ts'

// Enough for the optimising compiler to have finished with the reader.
const WARM_UP = 100_000
const ROUNDS = 9
const REQUESTS = 10_000

test('endpoint: POST /api/intent on distinct sentences, in turn with a bare Hono echo', async () => {
  const [plainswap, echo] = await Promise.all([startPlainswap(), startEcho()])
  try {
    for (const server of [plainswap, echo]) await server.send(WARM_UP)
    const rounds = []
    while (rounds.length < ROUNDS)
      rounds.push({ ours: await plainswap.send(REQUESTS), bare: await echo.send(REQUESTS) })
    const median = (figure: (round) => number) => percentile(rounds.map(figure), 50)
    for (const [name, side] of Object.entries({ Plainswap: 'ours', Echo: 'bare' })) {
      const perSecond = median((round) => round[side].perSecond)
      const cpu = median((round) => round[side].cpuMicroseconds)
      report(`${name}, requests a second`, perSecond, '')
      report(`${name}, CPU time a request`, cpu, 'µs')
    }
    const share = median(({ ours, bare }) => ours.perSecond / bare.perSecond)
    report('Share of the echo’s rate', share, '', { atLeast: 0.5 })
  } finally {
    plainswap.stop()
    echo.stop()
  }
})
