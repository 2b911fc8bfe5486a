import type { Ratio } from '../../market/ratio.ts'
import type { Token } from '../../market/tokens.ts'
import type { Priority } from '../orderbook/rate-limit.ts'
import type { Venue } from '../venue.ts'

/** So many tokens, those of the newest orders, get a first price without waiting for the queue to fall quiet. */
const PROMPT_PRICES = 4

const askedAt = new Map<string, number>()
/** By chain id, as each network has its own allowance. */
const refreshing = new Set<number>()

/** The last known prices. However many tokens there are, only the stalest is asked for, and none unless `mayAsk`. */
export function createRationedPrices(
  { network, nativePrices, isRateLimited, priceFreshMs }: Venue,
  mayAsk = () => true,
) {
  const getKey = ({ address }: Token) => `${network.id} ${address}`
  const lastAsked = (token: Token) => askedAt.get(getKey(token)) ?? 0

  function ask(token: Token, priority: Priority): Promise<unknown> {
    askedAt.set(getKey(token), Date.now())
    return nativePrices.fetch(token, { priority }).catch(() => undefined)
  }

  function refreshStalest(tokens: Token[]): void {
    const [stalest] = tokens.toSorted((a, b) => lastAsked(a) - lastAsked(b))
    if (!stalest || refreshing.has(network.id) || Date.now() - lastAsked(stalest) < priceFreshMs) return
    refreshing.add(network.id)
    void ask(stalest, 'background').then(() => refreshing.delete(network.id))
  }

  return async (tokens: Token[]): Promise<(Ratio | undefined)[]> => {
    if (mayAsk()) {
      const prompt = isRateLimited ? tokens.slice(0, PROMPT_PRICES).filter((token) => !lastAsked(token)) : tokens
      await Promise.all(prompt.map((token) => ask(token, 'price')))
      refreshStalest(tokens)
    }
    return tokens.map(nativePrices.known)
  }
}
