import { exactAmount, shortNumber, toUnits } from '../../market/amounts.ts'
import { networkById } from '../../market/networks.ts'
import { isLess, over, ratio } from '../../market/ratio.ts'
import type { Token } from '../../market/tokens.ts'
import { describeInterval } from '../durations.ts'
import { type Message, message } from '../message.ts'
import type { OrderTerms } from './order.ts'
import type { Proposal } from './proposal.ts'

type Exchange = Pick<OrderTerms, 'sellToken' | 'buyToken' | 'sellAmount' | 'buyAmount'>

/** The trade in one sentence, to the last digit of what will be signed. */
export function describeProposal({ type, terms, schedule }: Proposal): Message {
  const amounts = formatAmounts(terms)
  if (type === 'wrap' || type === 'unwrap') return message(`${type}Summary`, amounts)
  if (terms.bridge) {
    const { buyToken, minBuyAmount } = terms.bridge
    const networks = { from: amounts.network, to: networkById(buyToken.chainId).name }
    return message('bridgeSummary', { sold: amounts.sold, bought: exactAmount(minBuyAmount, buyToken), ...networks })
  }
  if (schedule) {
    const { parts, intervalSeconds } = schedule
    return message('scheduleSummary', { ...amounts, parts, every: describeInterval(intervalSeconds) })
  }
  return describeExchange(terms)
}

/** One order in one sentence. */
export function describeExchange(terms: Exchange & Pick<OrderTerms, 'kind'>): Message {
  return message(`${terms.kind}Summary`, formatAmounts(terms))
}

function formatAmounts({ sellToken, buyToken, sellAmount, buyAmount }: Exchange) {
  const network = networkById(sellToken.chainId).name
  return { sold: exactAmount(sellAmount, sellToken), bought: exactAmount(buyAmount, buyToken), network }
}

/** `1 ETH = 3,000 USDC`, in whichever direction gives a figure of one or more. */
export function describeRate({ sellToken, buyToken, sellAmount, buyAmount }: Exchange): Message {
  const sold = toUnits(sellAmount, sellToken)
  const bought = toUnits(buyAmount, buyToken)
  if (sellAmount === 0n || buyAmount === 0n) return message('noRate')
  const line = (one: Token, other: Token, price: string) =>
    message('rate', { one: one.symbol, price, other: other.symbol })
  return isLess(over(bought, sold), ratio(1n))
    ? line(buyToken, sellToken, shortNumber(over(sold, bought), 'up'))
    : line(sellToken, buyToken, shortNumber(over(bought, sold)))
}
