import type { Ratio } from '../../../../market/ratio.ts'
import type { Token } from '../../../../market/tokens.ts'
import type { Priority } from '../../../../trading/orderbook/rate-limit.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { hasJustTyped } from '../../../state/queries/typing-pause.ts'

/** So many tokens, those of the newest orders, get a first price without waiting for the queue to fall quiet. */
const PROMPT_PRICES = 4

const askedAt = new Map<string, number>()
let isRefreshing = false

/** The last known prices. However many tokens there are, only the stalest is asked for, and none by a hidden tab or ahead of a quote. */
export function createRationedPrices({ network, nativePrices, isRateLimited, priceFreshMs }: Venue) {
  const getKey = ({ address }: Token) => `${network.id} ${address}`
  const lastAsked = (token: Token) => askedAt.get(getKey(token)) ?? 0

  function ask(token: Token, priority: Priority): Promise<unknown> {
    askedAt.set(getKey(token), Date.now())
    return nativePrices.fetch(token, { priority }).catch(() => undefined)
  }

  function refreshStalest(tokens: Token[]): void {
    const [stalest] = tokens.toSorted((a, b) => lastAsked(a) - lastAsked(b))
    if (!stalest || isRefreshing || Date.now() - lastAsked(stalest) < priceFreshMs) return
    isRefreshing = true
    void ask(stalest, 'background').then(() => {
      isRefreshing = false
    })
  }

  return async (tokens: Token[]): Promise<(Ratio | undefined)[]> => {
    if (!document.hidden && !(isRateLimited && hasJustTyped())) {
      const prompt = isRateLimited ? tokens.slice(0, PROMPT_PRICES).filter((token) => !lastAsked(token)) : tokens
      await Promise.all(prompt.map((token) => ask(token, 'price')))
      refreshStalest(tokens)
    }
    return tokens.map(nativePrices.known)
  }
}
