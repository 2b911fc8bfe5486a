import type { Draft } from '../../../intent/draft.ts'
import type { SideTokens } from '../../../trading/prices.ts'
import { getAmountSide } from '../../../trading/stated-amount.ts'

/** Which dollar prices turn the draft's figures into tokens. Each costs a second of the queue, so a swap takes one. */
export function getConversion(draft: Draft, tokens: SideTokens) {
  const side = getAmountSide(draft)
  /** Then there is nothing to quote until the prices have come. */
  const sizesTrade = draft.amountUnit === 'usd' || (draft.type === 'twap' && side === 'buy')
  const isNeeded = sizesTrade || draft.limitPriceUnit === 'usd'
  const priced: SideTokens = draft.type === 'market' ? { [side]: tokens[side] } : tokens
  return { isNeeded, sizesTrade, tokens: isNeeded ? priced : {}, figures: `${draft.amount} ${draft.limitPrice}` }
}
