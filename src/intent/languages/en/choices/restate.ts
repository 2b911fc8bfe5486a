import type { Coded } from '../../../../messages/coded.ts'
import { type Draft, otherSide, tokenField, withoutAbsent } from '../../../draft.ts'
import { fits } from '../../../engine/pattern.ts'
import { getSymbol, type Term } from '../../../engine/term.ts'
import type { Meaning } from '../../../meaning.ts'
import { isNetworkFirst } from '../words/lexicon.ts'
import { writeSentence } from '../write-sentence.ts'
import { type Doubt, label } from './doubt.ts'

/** For a meaning that turns on the sentence's whole build: changes the order as read, and writes it out. */
export function restate(doubt: Doubt, name: (order: Draft) => Coded, change: Partial<Draft>): Meaning[] {
  const { order, reading, terms } = doubt
  // With another warning, or a token that it does not hold, the order is not all that was said.
  if (!order || reading.warnings.length > 1 || terms.some((term) => isLost(term, doubt))) return []
  const restated = withoutAbsent({ ...order, ...change })
  if (restated.amountUnit === 'token' && restated.amountSide && !restated[tokenField(restated.amountSide)]) return []
  const isQuestion = reading.request.kind === 'trade' && reading.request.quoteOnly
  const text = `${isQuestion ? 'quote: ' : ''}${writeSentence(restated)}`
  return [{ label: name(restated), texts: [text], order: restated }]
}

function isLost(term: Term, { order, reading }: Doubt): boolean {
  const isRead = reading.entities.some(({ start }) => start === term.start) || isNetworkFirst(term)
  return fits(term, 'token') && !isRead && ![order?.sellToken, order?.buyToken].includes(getSymbol(term))
}

export function nameTrade({ sellToken, buyToken, amount, amountUnit, amountSide }: Draft): Coded {
  const side = amountSide ?? (sellToken ? 'sell' : 'buy')
  const [token = '', other = ''] = side === 'sell' ? [sellToken, buyToken] : [buyToken, sellToken]
  const what = label('choice.amount', {
    unit: amountUnit ?? 'none',
    amount: `${amountUnit === 'usd' ? '$' : ''}${amount ?? ''}`,
    token,
  })
  return other ? label('choice.pair', { side, what, other }) : label('choice.trade', { side, what })
}

export const nameMarketTrade = (order: Draft) => label('choice.atMarket', { trade: nameTrade(order) })

export function namePrice({ limitPrice = '', limitPriceOf = 'sell', limitPriceUnit, ...order }: Draft): Coded {
  const [token = '', other] = [limitPriceOf, otherSide(limitPriceOf)].map((side) => order[tokenField(side)])
  return label('choice.price', { price: limitPriceUnit === 'usd' ? `$${limitPrice}` : `${limitPrice} ${other}`, token })
}

export const atMarket = ({ type }: Draft): Partial<Draft> => ({
  type: type === 'limit' ? 'market' : type,
  limitPrice: undefined,
  limitPriceOf: undefined,
  limitPriceUnit: undefined,
})
