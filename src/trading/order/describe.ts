import { exactAmount, shortNumber, toUnits } from '../../market/amounts.ts'
import { networkById } from '../../market/networks.ts'
import { isLess, over, ratio } from '../../market/ratio.ts'
import type { Token } from '../../market/tokens.ts'
import { everyInterval } from '../durations.ts'
import type { OrderTerms } from './order.ts'
import type { Proposal } from './proposal.ts'

type Exchange = Pick<OrderTerms, 'sellToken' | 'buyToken' | 'sellAmount' | 'buyAmount'>

/** The trade in one sentence, to the last digit of what will be signed. */
export function describeProposal({ type, terms, schedule }: Proposal): string {
  const { sold, bought, where } = formatAmounts(terms)
  if (type === 'wrap') return `Wrap ${sold} into ${bought} ${where}`
  if (type === 'unwrap') return `Unwrap ${sold} into ${bought} ${where}`
  if (schedule) {
    const pace = `in ${schedule.parts} parts, one ${everyInterval(schedule.intervalSeconds)},`
    return `Sell ${sold} ${pace} for at least ${bought} in all ${where}`
  }
  return describeExchange(terms)
}

/** One order in one sentence. */
export function describeExchange(terms: Exchange & Pick<OrderTerms, 'kind'>): string {
  const { sold, bought, where } = formatAmounts(terms)
  return terms.kind === 'sell'
    ? `Sell ${sold} for at least ${bought} ${where}`
    : `Buy ${bought} for at most ${sold} ${where}`
}

function formatAmounts({ sellToken, buyToken, sellAmount, buyAmount }: Exchange) {
  const where = `on ${networkById(sellToken.chainId).name}`
  return { sold: exactAmount(sellAmount, sellToken), bought: exactAmount(buyAmount, buyToken), where }
}

/** `1 ETH = 3,000 USDC`, in whichever direction gives a figure of one or more. */
export function describeRate({ sellToken, buyToken, sellAmount, buyAmount }: Exchange): string {
  const sold = toUnits(sellAmount, sellToken)
  const bought = toUnits(buyAmount, buyToken)
  if (sellAmount === 0n || buyAmount === 0n) return 'None'
  const line = (one: Token, other: Token, price: string) => `1 ${one.symbol} = ${price} ${other.symbol}`
  return isLess(over(bought, sold), ratio(1n))
    ? line(buyToken, sellToken, shortNumber(over(sold, bought), 'up'))
    : line(sellToken, buyToken, shortNumber(over(bought, sold)))
}
