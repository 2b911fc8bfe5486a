import { Hono } from 'hono'
import { zeroAddress } from 'viem'
import { NATIVE_ADDRESS } from '../../market/address.ts'
import { networkById } from '../../market/networks.ts'
import { toSignificant } from '../../market/ratio.ts'
import { isNative } from '../../market/tokens.ts'
import type { Exchange } from '../exchange.ts'
import { address } from '../input.ts'

/** The market's dollar prices in DefiLlama's shape, below `/prices`. */
export function createPriceFeedRoutes({ chain, market }: Exchange): Hono {
  function findListing(coin: string) {
    const [slug, ...rest] = coin.split(':')
    const { data: token } = address.safeParse(rest.join(':'))
    // DefiLlama knows the native coin as the zero address only.
    if (slug !== networkById(chain.id).priceFeedSlug || !token || isNative({ address: token })) return undefined
    return market.find(token === zeroAddress ? NATIVE_ADDRESS : token)
  }

  return new Hono().get('/current/:coins', (c) => {
    const coins: Record<string, object> = {}
    for (const coin of c.req.param('coins').split(',')) {
      const listing = findListing(coin)
      if (!listing) continue
      const { symbol, decimals } = listing.token
      const price = Number(toSignificant(listing.usd, 17))
      coins[coin] = { decimals, symbol, price, timestamp: chain.now(), confidence: 0.99 }
    }
    return c.json({ coins })
  })
}
