import { otherSide } from '../../intent/draft.ts'
import type { OrderDraft } from '../../intent/request.ts'
import { formatBps } from '../../market/amounts.ts'
import { groupThousands } from '../../market/figures.ts'
import { over, parseRatio, ratio, times, toSignificant } from '../../market/ratio.ts'
import { type Message, message } from '../message.ts'
import type { DollarPrices, SideTokens } from '../prices.ts'
import type { Answer } from './facts.ts'
import { type Outcome, required, stop } from './obstacle.ts'

const DIGITS = 6

/** What an offset from the market came to. */
export interface FixedPrice {
  price: Required<Pick<OrderDraft, 'limitPrice' | 'limitPriceOf' | 'limitPriceUnit'>>
  /** Put this in the draft, and the price stays as it is from then on. */
  offsetFrom: string
  note: Message
}

/** Undefined for a draft with no offset, and until both tokens are known. */
export function fixPrice(
  draft: OrderDraft,
  tokens: SideTokens,
  prices: Answer<DollarPrices>,
): Outcome<FixedPrice> | undefined {
  const { priceOffsetBps: bps, limitPriceOf: side = 'sell' } = draft
  const [priced, paidIn] = [tokens[side]?.symbol, tokens[otherSide(side)]?.symbol]
  if (bps === undefined || !priced || !paidIn) return undefined
  if (draft.limitPrice) return stop('refused', message('twoPrices'))
  if (bps <= -10_000) return stop('refused', message('offsetLeavesNothing'))

  let { offsetFrom } = draft
  if (!offsetFrom) {
    const { value: dollars, obstacle } = required(prices, message('gettingMarketPrice'))
    if (obstacle) return { obstacle }
    const [one, other] = [dollars[side], dollars[otherSide(side)]]
    if (!one || !other) return stop('refused', message('noMarketPrice', { priced, paidIn }))
    offsetFrom = toSignificant(over(one, other), DIGITS, 'nearest')
  }
  const exact = times(parseRatio(offsetFrom), ratio(BigInt(10_000 + bps), 10_000n))
  // A rounded price errs in the person's favour.
  const limitPrice = toSignificant(exact, DIGITS, side === 'sell' ? 'up' : 'down')
  const note = message('priceFixed', {
    price: groupThousands(limitPrice),
    offset: formatBps(Math.abs(bps)),
    direction: bps < 0 ? 'below' : 'above',
    market: groupThousands(offsetFrom),
    priced,
    paidIn,
  })
  return { value: { price: { limitPrice, limitPriceOf: side, limitPriceUnit: 'token' }, offsetFrom, note } }
}
