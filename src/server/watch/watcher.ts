import type { Address } from '../../market/address.ts'
import type { Token } from '../../market/tokens.ts'
import { checkClock } from '../../trading/chain/chain-time.ts'
import { readToken } from '../../trading/chain/token-contract.ts'
import { isOpen } from '../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'
import type { Fillability } from '../../trading/orders/fillability.ts'
import { type History, syncHistory } from '../../trading/orders/history.ts'
import { readOrderTokens } from '../../trading/orders/order-tokens.ts'
import { getPollInterval } from '../../trading/orders/poll-interval.ts'
import { createRationedPrices } from '../../trading/orders/rationed-prices.ts'
import { watchOrders } from '../../trading/orders/watch-orders.ts'
import type { Hex } from '../../trading/schemas.ts'
import { TradeError } from '../../trading/trade-error.ts'
import type { Venue } from '../../trading/venue.ts'
import { progressView } from '../agent-tools/bridge-views.ts'
import { errorView, placedView, waitingView } from '../agent-tools/views.ts'
import { createCrossings, getBridgeState, isUnderWay } from './crossings.ts'

/** How often a fill is asked about while its delivery is on time. */
const BRIDGING_MS = 5000

/** What was last seen of an order. `wait` and `bridge` are absent until they could be read. */
interface Seen {
  state: string
  wait?: string
  bridge?: string
  isTold: boolean
}

/** Gives a function that polls one network once: what is new since the last time, and how long to wait for the next. */
export function createWatcher(venue: Venue, owner: Address) {
  const tokens = new Map<Address, Token | null>()
  const lookups = { token: readTokenOnce, prices: createRationedPrices(venue) }
  const seen = new Map<Hex, Seen>()
  const crossings = createCrossings(venue)
  let history: History | undefined
  /** When the newest order of the first reading was made. What had ended by then is no news. */
  let newestAtStart: number | undefined
  let health: string | undefined
  let failingSince: number | undefined

  async function readTokenOnce(address: Address): Promise<Token | null> {
    if (!tokens.has(address)) tokens.set(address, await readToken(venue, address))
    return tokens.get(address) ?? null
  }

  async function readFillabilities(open: PlacedOrder[]): Promise<Fillability[]> {
    if (open.some(({ validFrom }) => validFrom)) await checkClock(venue)
    return watchOrders(venue, { owner, orders: open, lookups })
  }

  function isNews(order: PlacedOrder, fillability: Fillability | undefined): boolean {
    const before = seen.get(order.uid)
    const state = [order.status, order.executedBuyAmount, order.ethflowData?.refundTxHash].join()
    // Not the sentence, which moves with each price and each minute.
    const wait = fillability && [fillability.fillable, ...fillability.reasons].join()
    const progress = crossings.get(order)
    const bridge = getBridgeState(progress)
    if (before?.state === state && (!wait || wait === before.wait) && (!bridge || bridge === before.bridge))
      return false

    const isRecent = before
      ? before.isTold || before.state !== state
      : order.creationDate >= (newestAtStart ?? Infinity)
    const isTold = isRecent || isOpen(order) || isUnderWay(progress)
    seen.set(order.uid, { state, wait, bridge, isTold })
    return isTold
  }

  async function listChanges(orders: readonly PlacedOrder[], fillabilities: Fillability[]) {
    const byUid = new Map(fillabilities.map((one) => [one.uid, one]))
    const changed = orders.filter((order) => isNews(order, byUid.get(order.uid))).reverse()
    // With the chain out of reach, an amount of an unknown token is still worth telling in atoms.
    const traded = await readOrderTokens(venue, changed, (address) => readTokenOnce(address).catch(() => null))
    return changed.map((order) => {
      const fillability = byUid.get(order.uid)
      const waiting = fillability && waitingView(order, fillability, traded)
      const progress = crossings.get(order)
      const bridge = progress && progressView(order, progress, traded)
      return { event: 'order', ...placedView(venue, order, traded), waiting, bridge }
    })
  }

  /** A failure is told once, and so is its end. */
  function listHealth(failure: unknown) {
    const error = failure ? errorView(failure) : undefined
    const before = health
    health = error?.code ?? 'watching'
    if (health === before) return []
    return [error ? { event: 'error', error } : { event: 'watching' }]
  }

  return async () => {
    let failure: unknown
    let fillabilities: Fillability[] = []
    try {
      history = await syncHistory(venue, owner, { known: history })
      fillabilities = await readFillabilities(history.orders.filter(isOpen))
    } catch (error) {
      failure = error
    }
    const orders = history?.orders ?? []
    await crossings.update(orders)
    const changes = await listChanges(orders, fillabilities)
    if (history) newestAtStart ??= history.orders[0]?.creationDate ?? 0
    failingSince = failure ? (failingSince ?? Date.now()) : undefined
    const waitMs = getPollInterval(history, {
      sinceActionMs: Infinity,
      isHidden: false,
      failingForMs: failingSince && Date.now() - failingSince,
      retryAfterMs: failure instanceof TradeError ? failure.retryAfterMs : undefined,
    })
    const isBridging = !failure && orders.some((order) => getBridgeState(crossings.get(order)) === 'bridging')
    return { events: [...changes, ...listHealth(failure)], waitMs: isBridging ? Math.min(waitMs, BRIDGING_MS) : waitMs }
  }
}
