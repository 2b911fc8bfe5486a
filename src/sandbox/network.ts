import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ChainId } from '../market/networks.ts'
import { startAnvil } from './chain/anvil.ts'
import { connectChain, formatError } from './chain/chain.ts'
import { deploy } from './chain/deploy.ts'
import { createGateway } from './conditions/gateway.ts'
import { createControlRoutes } from './controls.ts'
import { startKeepers } from './keepers/keepers.ts'
import { createMempool } from './node/mempool.ts'
import { createRpcHandler } from './node/rpc.ts'
import { createBook } from './orderbook/book.ts'
import { createOrderbookRoutes } from './orderbook/routes.ts'
import { createMarket } from './pricing/market.ts'
import { getGasPrice } from './pricing/opening-prices.ts'
import { createPriceFeedRoutes } from './pricing/price-feed.ts'

export type RunningNetwork = Awaited<ReturnType<typeof startNetwork>>

export async function startNetwork(chainId: ChainId) {
  const market = createMarket(chainId)
  const anvil = await startAnvil(chainId, getGasPrice(chainId))
  const chain = connectChain(chainId, anvil.url)
  const firstBlock = await deploy(chain).catch(async (error) => {
    await anvil.stop()
    throw error
  })
  const exchange = { chain, market, book: createBook() }
  const keepers = startKeepers(exchange)
  const gateway = createGateway(chain)
  const mempool = createMempool(chain, () => gateway.conditions.mining === 'held', keepers.wake)

  const app = new Hono()
  app.post('/rpc', gateway.beforeRpc, createRpcHandler(chain, { mempool, conditions: gateway.conditions, firstBlock }))
  app.use('/api/*', gateway.beforeOrderbook, (_, next) => keepers.catchUp().then(next))
  app.route('/api', createOrderbookRoutes(exchange, keepers.wake))
  app.route('/prices', createPriceFeedRoutes(exchange))
  app.route('/', createControlRoutes(exchange, { keepers, gateway, mempool }))
  app.onError((error, c) => c.json({ error: formatError(error) }, error instanceof HTTPException ? error.status : 500))

  return {
    app,
    exited: anvil.exited.then(keepers.stop),
    stop() {
      keepers.stop()
      return anvil.stop()
    },
  }
}
