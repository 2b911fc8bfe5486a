import { zeroHash } from 'viem'
import * as z from 'zod/mini'
import { type Draft, type FormOptions, withoutAbsent } from '../../intent/draft.ts'
import { sameAddress } from '../../market/address.ts'
import { fromAtoms, roundToAtoms, toUnits } from '../../market/amounts.ts'
import { networkById } from '../../market/networks.ts'
import { invert, isLess, over, parseRatio, type Ratio, ratio, times, toSignificant } from '../../market/ratio.ts'
import { getLinkName } from '../../market/resolve-token.ts'
import { nativeToken, type Token, wrappedToken } from '../../market/tokens.ts'
import type { BridgeProgress } from '../bridge/progress.ts'
import { DAY, MINUTE } from '../durations.ts'
import { hooksSchema, isPermit } from '../order/app-data.ts'
import { foreignReceiver, getOrderType, hasSignedDocument } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { parseJson } from '../schemas.ts'
import type { Pair } from '../trade.ts'
import { getLaterStart } from './later-start.ts'

/** Enough to tell apart any two amounts of 256 bits. */
const MOST_DIGITS = 80
const SHORTEST_LIFE = 5 * MINUTE
const LONGEST_LIFE = 364 * DAY

const documentSchema = z.object({
  metadata: z.nullish(
    z.object({
      bridging: z.optional(z.unknown()),
      flashloan: z.optional(z.unknown()),
      wrappers: z.nullish(z.array(z.unknown())),
      hooks: z.nullish(hooksSchema),
    }),
  ),
})

interface OrderAsDraft {
  draft: Draft
  options: FormOptions
}

/** The same trade again. A swap takes today's price, a limit order its own. Hooks, and a receiver of theirs, are never carried over. */
export function getRepeatDraft(order: PlacedOrder, pair: Pair, now: number): OrderAsDraft {
  const sized = getSizedDraft(order, pair, order.kind === 'sell' ? order.sellAmount : order.buyAmount)
  const draft = withoutAbsent({ ...sized, startsAt: getLaterStart(order, now) })
  if (getOrderType(order) === 'market') return { draft, options: {} }
  return asLimit(draft, { order, pair, seconds: order.validTo - Math.max(order.creationDate, order.validFrom ?? 0) })
}

/** The same swap across networks, which will get a deposit address of its own. Undefined while its destination is unknown. */
export function getCrossingDraft(
  order: PlacedOrder,
  sellToken: Token,
  { buyToken, recipient }: BridgeProgress,
): Draft | undefined {
  if (!buyToken) return undefined
  return withoutAbsent({
    ...getSizedDraft({ ...order, kind: 'sell' }, { sellToken, buyToken }, order.sellAmount),
    buyChain: networkById(buyToken.chainId).slug,
    recipient: sameAddress(recipient, order.owner) ? undefined : recipient,
  })
}

/** What is left of an open order, as a limit order with the same deadline, and the same start if that is still ahead. */
export function getRemainderDraft(order: PlacedOrder, pair: Pair, now: number): OrderAsDraft {
  const left =
    order.kind === 'sell'
      ? order.sellAmount - order.executedSellAmountBeforeFees
      : order.buyAmount - order.executedBuyAmount
  const startsAt = getLaterStart(order, now)
  const draft = withoutAbsent({ ...getSizedDraft(order, pair, left), startsAt })
  return asLimit(draft, { order, pair, seconds: order.validTo - (startsAt ?? now) })
}

/**
 * Whether the order paid a bridge's deposit address or a contract that its hooks acted on, where a second payment would
 * be stranded. An order whose document is missing or not its own may have.
 */
export function hasOneOffReceiver(order: PlacedOrder): boolean {
  if (!foreignReceiver(order) || order.appData === zeroHash) return false
  const document = documentSchema.safeParse(parseJson(order.fullAppData)).data
  if (!document || !hasSignedDocument(order)) return true
  const { bridging, flashloan, wrappers, hooks } = document.metadata ?? {}
  const callsMore = hooks?.post?.length || hooks?.pre?.some((hook) => !isPermit(hook, order.sellToken))
  return !!(bridging || flashloan || wrappers?.length || callsMore)
}

/** Buys what a wallet lacks. For the wrapped coin that is a wrap; otherwise the person chooses what to pay with. */
export function getTopUpDraft(token: Token, missing: bigint): Draft {
  const isWrapped = token.address === wrappedToken(token.chainId).address
  return withoutAbsent({
    type: 'market',
    chain: networkById(token.chainId).slug,
    sellToken: isWrapped ? getLinkName(nativeToken(token.chainId)) : undefined,
    buyToken: getLinkName(token),
    amount: fromAtoms(missing, token),
    amountUnit: 'token',
    amountSide: 'buy',
  })
}

function getSizedDraft(order: PlacedOrder, { sellToken, buyToken }: Pair, atoms: bigint): Draft {
  return withoutAbsent({
    type: 'market',
    chain: networkById(sellToken.chainId).slug,
    sellToken: getLinkName(sellToken),
    buyToken: getLinkName(buyToken),
    amount: fromAtoms(atoms, order.kind === 'sell' ? sellToken : buyToken),
    amountUnit: 'token',
    amountSide: order.kind,
    recipient: hasOneOffReceiver(order) ? undefined : foreignReceiver(order),
  })
}

function asLimit(
  draft: Draft,
  { order, pair, seconds }: { order: PlacedOrder; pair: Pair; seconds: number },
): OrderAsDraft {
  const life = Math.round(seconds / MINUTE) * MINUTE
  const expirySeconds = Math.min(Math.max(life, SHORTEST_LIFE), LONGEST_LIFE)
  return {
    draft: { ...draft, type: 'limit', ...statedPrice(order, pair), limitPriceUnit: 'token', expirySeconds },
    options: order.partiallyFillable ? {} : { fillOrKill: true },
  }
}

/** The shortest price that gives the order's own amounts again, which is most likely the one that was typed. */
function statedPrice(order: PlacedOrder, { sellToken, buyToken }: Pair): Pick<Draft, 'limitPrice' | 'limitPriceOf'> {
  if (order.sellAmount * order.buyAmount === 0n) return {}
  const [sold, bought] = [toUnits(order.sellAmount, sellToken), toUnits(order.buyAmount, buyToken)]
  const rate = over(bought, sold)
  const givesOrder = (candidate: Ratio) =>
    order.kind === 'sell'
      ? roundToAtoms(times(sold, candidate), buyToken, 'up') === order.buyAmount
      : roundToAtoms(over(bought, candidate), sellToken, 'down') === order.sellAmount
  const sides = isLess(rate, ratio(1n)) ? (['buy', 'sell'] as const) : (['sell', 'buy'] as const)

  for (let digits = 1; digits <= MOST_DIGITS; digits++) {
    for (const limitPriceOf of sides) {
      const turn = (price: Ratio) => (limitPriceOf === 'sell' ? price : invert(price))
      const limitPrice = (['down', 'up'] as const)
        .map((rounding) => toSignificant(turn(rate), digits, rounding))
        .find((price) => givesOrder(turn(parseRatio(price))))
      if (limitPrice) return { limitPrice, limitPriceOf }
    }
  }
  return {}
}
