import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ChainId } from '../market/networks.ts'
import { startAnvil } from './chain/anvil.ts'
import { connectChain, describeFailure } from './chain/chain.ts'
import { deploy } from './chain/deploy.ts'
import { createGateway } from './conditions/gateway.ts'
import { controlRoutes } from './controls.ts'
import { startKeepers } from './keepers/keepers.ts'
import { createMempool } from './node/mempool.ts'
import { rpcHandler } from './node/rpc.ts'
import { createBook } from './orderbook/book.ts'
import { orderbookRoutes } from './orderbook/routes.ts'
import { createMarket } from './pricing/market.ts'
import { gasPrice } from './pricing/opening-prices.ts'
import { priceFeedRoutes } from './pricing/price-feed.ts'

export interface RunningNetwork {
  app: Hono
  exited: Promise<void>
  stop(): Promise<void>
}

export async function startNetwork(chainId: ChainId): Promise<RunningNetwork> {
  const market = createMarket(chainId)
  const anvil = await startAnvil(chainId, gasPrice(chainId))
  const chain = connectChain(chainId, anvil.url)
  const firstBlock = await deploy(chain).catch(async (error) => {
    await anvil.stop()
    throw error
  })
  const venue = { chain, market, book: createBook() }
  const keepers = startKeepers(venue)
  const gateway = createGateway(chain)
  const mempool = createMempool(chain, () => gateway.conditions.mining === 'held', keepers.wake)

  const app = new Hono()
  app.post('/rpc', gateway.beforeRpc, rpcHandler(chain, mempool, gateway.conditions, firstBlock))
  app.use('/api/*', gateway.beforeOrderbook, (_, next) => keepers.catchUp().then(next))
  app.route('/api', orderbookRoutes(venue, keepers.wake))
  app.route('/prices', priceFeedRoutes(venue))
  app.route('/', controlRoutes(venue, { keepers, gateway, mempool }))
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
