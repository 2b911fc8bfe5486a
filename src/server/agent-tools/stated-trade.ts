import type { Address } from '../../market/address.ts'
import { tradingText } from '../../messages/trading.ts'
import { readFunds } from '../../trading/chain/funds.ts'
import { fetchDollarPrices, noDollarPrice } from '../../trading/prices.ts'
import { statedAmount } from '../../trading/stated-amount.ts'
import { type Trade, tokenOn, wrapDirection } from '../../trading/trade.ts'
import type { Venue } from '../../trading/venue.ts'
import type { ToolContext } from './context.ts'
import type { TradeInput } from './inputs.ts'
import { lookUpToken } from './look-up-token.ts'
import { Refusal } from './tool.ts'
import { tokenView } from './views.ts'

/** An argument that the order could not honour is refused, never dropped. */
export function getStatedOrderType(input: TradeInput): 'market' | 'limit' {
  const type = input.type ?? (input.limitPrice ? 'limit' : 'market')
  const bad = (message: string) => new Refusal('BadInput', message)
  if (type === 'market') {
    if (input.limitPrice || input.limitPriceOf || input.limitPriceUnit) {
      throw bad('A market order cannot have a limit price. Remove it, or give `type: "limit"` and a `limitPrice`.')
    }
    return type
  }
  if (!input.limitPrice) throw bad('At what price do you want to trade? Give `limitPrice`.')
  if (!input.limitPriceOf) throw bad('Which token is that the price of? Give `limitPriceOf` as "sell" or "buy".')
  if (input.slippageBps !== undefined) throw bad('A limit order cannot have slippage. Remove it to go on.')
  return type
}

/** From an agent's arguments to tokens and atoms, with any dollar prices that were used. */
export async function statedTrade(context: ToolContext, venue: Venue, input: TradeInput, owner: Address | undefined) {
  const sell = await requiredToken(context, venue, input.sellToken)
  const buy = await requiredToken(context, venue, input.buyToken)
  const pair = { sellToken: sell.token, buyToken: buy.token }
  if (sell.token.address === buy.token.address) {
    throw new Refusal(
      'SameToken',
      `Both sides are ${sell.token.symbol} on ${venue.network.name}. Choose another token.`,
    )
  }
  const direction = wrapDirection(pair)
  if (direction) {
    const [wrapper, call] = direction === 'wrap' ? [buy.token, 'deposit'] : [sell.token, 'withdraw']
    const message = `These two are always one for one, so there is no order to make. Call ${call} on ${wrapper.address}.`
    throw new Refusal('NoOrderNeeded', message)
  }

  const tokens = { sell: sell.token, buy: buy.token }
  const isInDollars = input.amountUnit === 'usd' || input.limitPriceUnit === 'usd'
  const prices = await fetchDollarPrices(venue, isInDollars ? tokens : {}, { priority: 'person', isFresh: true })
  const funds = owner && input.amountUnit === 'percent' ? await readFunds(venue, owner, sell.token) : undefined
  const { atoms, note } = statedAmount({ ...input, type: getStatedOrderType(input) }, tokenOn(pair, input.amountSide), {
    dollarPrice(side) {
      if (!prices[side]) throw noDollarPrice(tokenOn(pair, side))
      return prices[side]
    },
    sellBalance() {
      if (!funds)
        throw new Refusal('BadInput', `Give \`owner\` to work out ${input.amount}% of its ${sell.token.symbol}.`)
      return funds.balance
    },
  })
  const trade: Trade = { ...pair, kind: input.amountSide, amount: atoms }
  return { trade, prices, notes: [...sell.notes, ...buy.notes, ...(note ? [tradingText.format(note)] : [])] }
}

async function requiredToken(context: ToolContext, venue: Venue, name: string) {
  const lookup = await lookUpToken(context, venue, name)
  if (lookup.status === 'found') return lookup
  const where = venue.network.name
  if (lookup.status === 'ambiguous') {
    const message = `More than one token on ${where} goes by ${name}. Which do you mean? Give its address.`
    throw new Refusal('AmbiguousToken', message, { candidates: lookup.candidates.map(tokenView) })
  }
  const message = `${name} is not a token we know on ${where}. Choose another token or network.`
  throw new Refusal('UnknownToken', [message, ...lookup.notes].join(' '))
}
