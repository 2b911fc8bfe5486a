import type { Address } from '../../market/address.ts'
import { formatBps, least, shortAmount, shortNumber, toUnits } from '../../market/amounts.ts'
import { invert, isLess, over, type Ratio, ratio } from '../../market/ratio.ts'
import type { Token } from '../../market/tokens.ts'
import { roundDuration } from '../durations.ts'
import { gapBps } from '../limit/limit-price.ts'
import { joinSentences, type Message } from '../message.ts'
import { getOrderType, isEthFlow, remainingSellAmount } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import { message } from './detail-message.ts'
import type { Funding } from './funding.ts'
import type { OrderTokens } from './order-tokens.ts'

/** Less than this share of an order is not worth a settlement. */
const DUST_BPS = 5n
/** A swap is signed close to the market, where the orderbook's price estimates are too rough to judge it. */
const SWAP_TOLERANCE_BPS = 100

export type Reason =
  'refused' | 'settling' | 'presignature' | 'unknown' | 'balance' | 'allowance' | 'notStarted' | 'price' | 'competing'

/** What an open order can do now. Amounts are atoms of the token it sells. */
export interface Fillability {
  uid: Hex
  fillable: bigint
  /** All that holds it back, the gravest first. Empty when it only waits for a solver. */
  reasons: Reason[]
  sentence: Message
  /** How much more than the market it asks. Negative when it asks less, absent when a price is unknown. */
  priceGapBps?: number
  /** What the wallet lacks for this order or, if that is covered, for all that sell its token. */
  missingBalance?: bigint
  /** Present when an approval would help: the arguments of `planApproval`. */
  approval?: { needed: bigint; committed: bigint }
}

export interface FillabilityFacts {
  now: number
  tokens: OrderTokens
  funding: ReadonlyMap<Hex, Funding>
  /** Native atoms per whole token. */
  prices: ReadonlyMap<Address, Ratio>
}

type Finding = [Reason, Message]

/** `open` is all of the account's open orders, which may draw on the same funds. */
export function getFillability(order: PlacedOrder, open: readonly PlacedOrder[], facts: FillabilityFacts): Fillability {
  const { uid, validFrom, onchainOrderData } = order
  const sellToken = facts.tokens.get(order.sellToken)
  const price = comparePrice(order, facts)
  const priceGapBps = price?.gapBps
  const stuck = (reason: Reason, sentence: Message) => ({ uid, fillable: 0n, reasons: [reason], sentence, priceGapBps })

  if (onchainOrderData?.placementError) {
    return stuck('refused', message(isEthFlow(order) ? 'depositKeptOut' : 'orderKeptOut'))
  }
  if (facts.funding.get(uid)?.isSettling) {
    return stuck('settling', message('orderSettling'))
  }
  if (order.status === 'presignaturePending') return stuck('presignature', message('awaitsPresignature'))
  const funds = sellToken && assessFunding(order, { token: sellToken, open, funding: facts.funding })
  if (!funds) return stuck('unknown', message('fundsUnknown'))

  const { funded, shortage, rivalry, ...remedies } = funds
  const waits: Finding[] = []
  if (validFrom && validFrom > facts.now) {
    waits.push(['notStarted', message('startsIn', { wait: roundDuration(validFrom - facts.now) })])
  } else if (price && price.gapBps > (getOrderType(order) === 'market' ? SWAP_TOLERANCE_BPS : 0)) {
    waits.push(['price', price.sentence])
  }
  const fillable = waits.length > 0 ? 0n : funded
  const findings = [...shortage, ...waits, ...rivalry]
  const sentences = findings.map(([, sentence]) => sentence)
  if (fillable > 0n) {
    const amount = shortAmount(fillable, sellToken)
    sentences.unshift(price ? message('canTradeNow', { amount }) : message('fundedWithoutPrice', { amount }))
  }
  const reasons = findings.map(([reason]) => reason)
  return { uid, fillable, reasons, sentence: joinSentences(...sentences), priceGapBps, ...remedies }
}

interface Backing extends Pick<FillabilityFacts, 'funding'> {
  token: Token
  open: readonly PlacedOrder[]
}

/** How far the wallet covers an order, alone and beside the others that sell its token. */
function assessFunding(order: PlacedOrder, { token, open, funding }: Backing) {
  const needed = remainingSellAmount(order)
  const shortage: Finding[] = []
  const rivalry: Finding[] = []
  if (isEthFlow(order)) return { funded: needed, shortage, rivalry }
  const own = funding.get(order.uid)
  if (!own) return undefined

  const { balance, allowance, byPermit } = own
  const show = (atoms: bigint) => shortAmount(atoms, token)
  const rivals = open.filter(
    ({ uid, sellToken, status }) =>
      uid !== order.uid && sellToken === order.sellToken && status === 'open' && !funding.get(uid)?.isSettling,
  )
  const total = needed + sumRemaining(rivals)
  const committed = sumRemaining(rivals.filter(({ uid }) => !funding.get(uid)?.byPermit))
  const lacksAllowance = !byPermit && allowance < needed + committed

  if (balance < needed) {
    shortage.push(['balance', message('balanceShort', { held: show(balance), needed: show(needed) })])
  }
  if (allowance < needed) {
    shortage.push(['allowance', message('allowanceShort', { held: show(allowance), needed: show(needed) })])
  }
  if (shortage.length === 0 && (balance < total || lacksAllowance)) {
    const [fund, held, wanted] =
      balance < total ? ['balance', balance, total] : ['allowance', allowance, needed + committed]
    const sentence = message('competes', { rivals: rivals.length, fund, held: show(held), wanted: show(wanted) })
    rivalry.push(['competing', sentence])
  }

  const available = least(needed, least(balance, allowance))
  const isEnough = available === needed || (order.partiallyFillable && available * 10_000n >= needed * DUST_BPS)
  return {
    funded: isEnough ? available : 0n,
    shortage,
    rivalry,
    missingBalance: balance < total ? (balance < needed ? needed : total) - balance : undefined,
    approval: lacksAllowance ? { needed, committed } : undefined,
  }
}

function sumRemaining(orders: readonly PlacedOrder[]): bigint {
  return orders.reduce((sum, order) => sum + remainingSellAmount(order), 0n)
}

function comparePrice(order: PlacedOrder, { tokens, prices }: FillabilityFacts) {
  const [sellToken, buyToken] = [tokens.get(order.sellToken), tokens.get(order.buyToken)]
  const [sellPrice, buyPrice] = [prices.get(order.sellToken), prices.get(order.buyToken)]
  if (!sellToken || !buyToken || !sellPrice || !buyPrice || order.sellAmount * order.buyAmount === 0n) return undefined
  const market = over(sellPrice, buyPrice)
  const limit = over(toUnits(order.buyAmount, buyToken), toUnits(order.sellAmount, sellToken))

  // People price the dearer token in the cheaper one.
  const [priced, unit, move, from, to] = isLess(market, ratio(1n))
    ? ([buyToken, sellToken, 'fall', invert(market), invert(limit)] as const)
    : ([sellToken, buyToken, 'rise', market, limit] as const)
  const sentence = message('awaitsPrice', {
    priced: priced.symbol,
    move,
    gap: formatBps(Math.abs(gapBps(to, from))),
    from: shortNumber(from, 'nearest'),
    to: shortNumber(to, 'nearest'),
    unit: unit.symbol,
  })
  return { gapBps: gapBps(limit, market), sentence }
}
