import { over, parseRatio, toSignificant } from '../market/ratio.ts'
import type { Side } from './draft.ts'

const PRICE_DIGITS = 18

/** The price of one unit when `amount` trades for `total`. Rounded so that a seller gets no less and a buyer pays no more. */
export function impliedPrice(amount: string, total: string, pricedSide: Side): string {
  return toSignificant(over(parseRatio(total), parseRatio(amount)), PRICE_DIGITS, pricedSide === 'sell' ? 'up' : 'down')
}
