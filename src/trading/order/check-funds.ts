import { exactAmount, shortAmount } from '../../market/amounts.ts'
import { networkById } from '../../market/networks.ts'
import { spendable } from '../stated-amount.ts'
import { TradeError } from '../trade-error.ts'
import type { Payer } from '../wallet/plan.ts'
import type { OrderTerms } from './order.ts'

/** The orderbook accepts an order that cannot be paid for, so we must refuse it. */
export function checkFunds(
  { sellToken, sellAmount, kind }: OrderTerms,
  { funds, isContract }: Pick<Payer, 'funds' | 'isContract'>,
): void {
  if (sellAmount > funds.balance) {
    const needs = `${kind === 'buy' ? 'up to ' : ''}${shortAmount(sellAmount, sellToken, 'up')}`
    const where = networkById(sellToken.chainId).name
    const holds = exactAmount(funds.balance, sellToken)
    throw new TradeError(
      `Not enough ${sellToken.symbol}: this needs ${needs} and your balance on ${where} is ${holds}.`,
    )
  }
  const most = spendable(funds.balance, sellToken)
  if (sellAmount > most && !isContract) {
    throw new TradeError(
      `Keep some ${sellToken.symbol} for network fees: you can sell up to ${exactAmount(most, sellToken)}.`,
    )
  }
}
