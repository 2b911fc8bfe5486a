import { test } from '@playwright/test'
import { startEcho, startPlainswap } from './api-load.ts'
import { percentile, report } from './figures.ts'

const WARM_UP = 30_000
const ROUNDS = 5
const REQUESTS = 10_000

test('endpoint: POST /api/intent on distinct sentences, in turn with a bare Hono echo', async () => {
  const [plainswap, echo] = await Promise.all([startPlainswap(), startEcho()])
  try {
    for (const server of [plainswap, echo]) await server.send(WARM_UP)
    const rounds = []
    while (rounds.length < ROUNDS)
      rounds.push({ ours: await plainswap.send(REQUESTS), bare: await echo.send(REQUESTS) })
    const median = (figure: (round) => number) => percentile(rounds.map(figure), 50)
    const [ours, bare] = [median((round) => round.ours), median((round) => round.bare)]
    report('Plainswap, requests a second', ours, '')
    report('Echo, requests a second', bare, '')
    report('Share of the echo’s rate', ours / bare, '')
  } finally {
    plainswap.stop()
    echo.stop()
  }
})
