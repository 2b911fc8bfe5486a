import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { Address } from 'viem'
import type { ChainId } from '../../market/networks.ts'
import { formatError } from '../chain/chain.ts'
import type { Exchange } from '../exchange.ts'
import { parse, readJson } from '../input.ts'
import { createLock } from '../lock.ts'
import { ASSETS, formatAssets } from './assets.ts'
import { bridgeChanges, mildBridge } from './conditions.ts'
import { createDeposit, type Deposit } from './deposit.ts'
import { answerQuote, quoteRequestSchema, refusal } from './quote.ts'
import type { End } from './route.ts'

const TICK_MS = 1000

/** A stand-in for NEAR Intents' 1Click API, which all networks share. `getExchange` starts one if need be. */
export function createBridge(getExchange: (chainId: ChainId) => Promise<Exchange>) {
  const app = new Hono()
  const conditions = mildBridge()
  const deposits = new Map<string, Deposit>()
  const withLock = createLock()
  let lastAddress: Address | undefined
  let ticks: NodeJS.Timeout | undefined

  async function tick() {
    for (const deposit of deposits.values()) await deposit.advance(conditions)
  }

  async function getEnd(id: string, field: string): Promise<End> {
    const asset = ASSETS.find(({ assetId }) => assetId === id)
    if (!asset) throw refusal(`${field} is not valid`)
    return { ...asset, exchange: await getExchange(asset.token.chainId) }
  }

  app.use('/v0/*', async (c, next) => (conditions.api === 'down' ? c.text('Service Unavailable', 503) : next()))

  app.get('/v0/tokens', (c) => c.json(formatAssets()))

  app.post('/v0/quote', async (c) => {
    const { data: request, error } = quoteRequestSchema.safeParse(await readJson(c))
    if (!request) throw refusal(`${String(error.issues[0]?.path[0] ?? 'body')} is not valid`)
    const [origin, destination] = await Promise.all([
      getEnd(request.originAsset, 'tokenIn'),
      getEnd(request.destinationAsset, 'tokenOut'),
    ])
    const route = { origin, destination }
    const answer = answerQuote(request, { route, conditions, lastAddress })
    const address = answer.quote.depositAddress
    if (address && address !== lastAddress) {
      deposits.set(address.toLowerCase(), createDeposit(address, route, answer))
      lastAddress = address
      ticks ??= setInterval(withLock, TICK_MS, tick).unref()
    }
    return c.json(answer, 201)
  })

  app.get('/v0/status', (c) => {
    const deposit = deposits.get(c.req.query('depositAddress')?.toLowerCase() ?? '')
    return deposit ? c.json(deposit.format()) : c.json({ message: 'Deposit address not found' }, 404)
  })

  app.get('/conditions', (c) => c.json(conditions))

  app.post('/conditions', async (c) => {
    const changes = parse(bridgeChanges, await readJson(c))
    // Between ticks, so that nothing is paid once a hold has been confirmed.
    return c.json(await withLock(async () => Object.assign(conditions, changes)))
  })

  app.post('/run', async (c) => {
    // One to see a deposit, and one to act on it.
    await withLock(() => tick().then(tick))
    return c.json({})
  })

  app.onError((error, c) => {
    const field = c.req.path.includes('/v0/') ? 'message' : 'error'
    return c.json({ [field]: formatError(error) }, error instanceof HTTPException ? error.status : 500)
  })

  return { app, stop: () => clearInterval(ticks) }
}
