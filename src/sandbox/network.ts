import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ChainId } from '../market/networks.ts'
import { startAnvil } from './chain/anvil.ts'
import { connectChain, describeFailure } from './chain/chain.ts'
import { deploy } from './chain/deploy.ts'
import { controlRoutes } from './controls.ts'
import { startKeepers } from './keepers/keepers.ts'
import { createBook } from './orderbook/book.ts'
import { orderbookRoutes } from './orderbook/routes.ts'
import { createMarket } from './pricing/market.ts'
import { gasPrice } from './pricing/opening-prices.ts'
import { rpcHandler } from './rpc.ts'

export interface RunningNetwork {
  app: Hono
  exited: Promise<void>
  stop(): Promise<void>
}

export async function startNetwork(chainId: ChainId): Promise<RunningNetwork> {
  const market = createMarket(chainId)
  const anvil = await startAnvil(chainId, gasPrice(chainId))
  const chain = connectChain(chainId, anvil.url)
  try {
    await deploy(chain)
  } catch (error) {
    await anvil.stop()
    throw error
  }
  const venue = { chain, market, book: createBook() }
  const keepers = startKeepers(venue)

  const app = new Hono()
  app.post('/rpc', rpcHandler(chain, keepers.wake))
  app.use('/api/*', (_, next) => keepers.catchUp().then(next))
  app.route('/api', orderbookRoutes(venue, keepers.wake))
  app.route('/', controlRoutes(venue, keepers))
  app.onError((error, c) =>
    c.json({ error: describeFailure(error) }, error instanceof HTTPException ? error.status : 500),
  )

  return {
    app,
    exited: anvil.exited.then(keepers.stop),
    stop() {
      keepers.stop()
      return anvil.stop()
    },
  }
}
