import { exactAmount, shortAmount } from '../../market/amounts.ts'
import { networkById } from '../../market/networks.ts'
import { message } from '../message.ts'
import { spendable } from '../stated-amount.ts'
import { TradeError } from '../trade-error.ts'
import type { OrderTerms } from './order.ts'
import type { Payer } from './payer.ts'

/** The orderbook accepts an order that cannot be paid for, so we must refuse it. */
export function checkFunds(
  { sellToken, sellAmount, kind }: OrderTerms,
  { funds, isContract }: Pick<Payer, 'funds' | 'isContract'>,
): void {
  if (sellAmount > funds.balance) {
    const needed = shortAmount(sellAmount, sellToken, 'up')
    const network = networkById(sellToken.chainId).name
    const balance = exactAmount(funds.balance, sellToken)
    throw new TradeError(message('notEnough', { symbol: sellToken.symbol, kind, needed, network, balance }))
  }
  const most = spendable(funds.balance, sellToken)
  if (sellAmount > most && !isContract) {
    throw new TradeError(message('keepForFees', { symbol: sellToken.symbol, most: exactAmount(most, sellToken) }))
  }
}
