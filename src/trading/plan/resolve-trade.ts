import type { Side } from '../../intent/draft.ts'
import type { OrderDraft } from '../../intent/request.ts'
import { looksLikeAddress, shortAddress } from '../../market/address.ts'
import { networkBySlug } from '../../market/networks.ts'
import { getSpelling } from '../../market/resolve-token.ts'
import type { Token } from '../../market/tokens.ts'
import type { Recipient } from '../chain/ens.ts'
import { message } from '../message.ts'
import type { Hooks } from '../order/app-data.ts'
import type { DollarPrices, SideTokens } from '../prices.ts'
import type { Hex } from '../schemas.ts'
import { getAmountSide, type Shares, type StatedAmount, statedAmount } from '../stated-amount.ts'
import type { Trade } from '../trade.ts'
import type { Answer, Facts } from './facts.ts'
import { fixPrice } from './fix-price.ts'
import { getToken, lookUpToken, type TokenLookup } from './look-up-token.ts'
import { attempt, type Outcome, required, stop } from './obstacle.ts'
import { ORDER_TYPES } from './order-types.ts'

/** A draft, with what only the page can attach to it. */
export interface StatedOrder extends OrderDraft, Pick<Trade, 'validUntil'> {
  hooks?: Hooks
  replaces?: Hex
  recipientFromLink?: boolean
  /** The caller's name for this order, which its terms and its dispatches carry. */
  tag?: string
  /**
   * Across networks, asks for the firm quote that alone can be signed. Each value gets a deposit address of its own,
   * and a run uses that up, so review gives a new value for every try.
   */
  attemptId?: string
}

export function crossesNetworks({ buyChain }: OrderDraft, { deployment }: Pick<Facts, 'deployment'>): boolean {
  return !!buyChain && buyChain !== deployment.network.slug
}

/** From a draft's words to tokens and atoms. Each part gets as far as it can, for the form to show. */
export function resolveTrade(stated: StatedOrder, facts: Facts, shares?: Shares) {
  const network = facts.deployment.network.name
  const { buyChain } = stated
  const there = buyChain && crossesNetworks(stated, facts) ? facts.on?.(networkBySlug(buyChain).id) : undefined
  const arrival = there ?? facts
  const lookups = { sell: lookUpToken(facts, stated.sellToken), buy: lookUpToken(arrival, stated.buyToken) }
  const tokens = { sell: getToken(lookups.sell), buy: getToken(lookups.buy) }
  const conversion = getConversion(stated, there ? { sell: tokens.sell } : tokens, facts)
  const prices = conversion.getPrices(false)
  const fixed = fixPrice(stated, tokens, prices)
  const draft = { ...stated, ...fixed?.value?.price }
  const recipient = lookUpRecipient(arrival, draft.recipient)
  const sell = requireToken('sell', { draft, lookups, network })
  const buy = requireToken('buy', { draft, lookups, network: arrival.deployment.network.name })
  const kind = getAmountSide(draft)
  const amount = resolveAmount(draft, { sell, buy }[kind], { tokens, prices, facts, shares })

  /** The first obstacle, in the order that the form reads. */
  function getTrade(): Outcome<Trade> {
    if (sell.obstacle) return sell
    if (buy.obstacle) return buy
    const [sellToken, buyToken] = [sell.value, buy.value]
    if (!there && sellToken.address === buyToken.address) {
      return stop('refused', message('sameToken', { symbol: sellToken.symbol, network }))
    }
    if (amount.obstacle) return amount
    if (fixed?.obstacle) return fixed
    const receiver = recipient && required(recipient, message('lookingUp', { name: draft.recipient ?? '' }))
    if (receiver?.obstacle) return receiver
    const { hooks, validUntil } = draft
    const size = { kind, amount: amount.value.atoms }
    return { value: { sellToken, buyToken, ...size, receiver: receiver?.value.address, hooks, validUntil } }
  }
  const parts = { amount: amount.value, fixedPrice: fixed?.value, recipient: recipient?.data }
  return { draft, there, lookups, tokens, conversion, ...parts, trade: getTrade() }
}

/** Which dollar prices turn the draft's figures into tokens. Each costs a second of the queue, so a swap takes one. */
function getConversion(draft: OrderDraft, tokens: SideTokens, facts: Facts) {
  const side = getAmountSide(draft)
  const { isPriced, fixedSide = side } = ORDER_TYPES[draft.type]
  const awaitsMarket = !!isPriced && draft.priceOffsetBps !== undefined && !draft.offsetFrom
  /** Then there is nothing to quote until the prices have come. */
  const sizesTrade = draft.amountUnit === 'usd' || side !== fixedSide || awaitsMarket
  const isNeeded = sizesTrade || draft.limitPriceUnit === 'usd'
  const priced: SideTokens = isPriced ? tokens : { [side]: tokens[side] }
  const params = { tokens: priced, figures: `${draft.amount} ${draft.limitPrice}` }
  const getPrices = (isWanted: boolean): Answer<DollarPrices> =>
    isNeeded && (priced.sell ?? priced.buy) ? facts.get('pinnedPrices', params, isWanted || sizesTrade) : { data: {} }
  return { isNeeded, sizesTrade, getPrices }
}

function lookUpRecipient(facts: Facts, name: string | undefined): Answer<Recipient> | undefined {
  if (!name) return undefined
  return looksLikeAddress(name) ? { data: { address: name } } : facts.get('ensName', name)
}

function requireToken(
  side: Side,
  { draft, lookups, network }: { draft: OrderDraft; lookups: Record<Side, TokenLookup>; network: string },
): Outcome<Token> {
  const lookup = lookups[side]
  const written = draft[`${side}Token`] ?? ''
  const name = written.length > 40 ? shortAddress(written) : getSpelling(written)
  switch (lookup.status) {
    case 'found':
      return { value: lookup.token }
    case 'unnamed':
      return stop('missing', message('whichToken', { side }))
    case 'loading':
      return required<Token>(lookup, message('lookingUp', { name }))
    case 'ambiguous':
      return stop('missing', message('tokenAmbiguous', { name, network }))
    case 'unknown':
      return stop('refused', message('tokenUnknown', { name, network }))
  }
}

function resolveAmount(
  draft: OrderDraft,
  { value: token, obstacle }: Outcome<Token>,
  {
    tokens,
    prices,
    facts,
    shares,
  }: { tokens: SideTokens; prices: Answer<DollarPrices>; facts: Facts; shares?: Shares },
): Outcome<StatedAmount> {
  if (obstacle) return { obstacle }
  const { amount, amountUnit } = draft
  const side = getAmountSide(draft)
  if (!amount) return stop('missing', message('howMuch', { side, symbol: token.symbol }))

  const dollars = amountUnit === 'usd' ? required(prices, message('gettingPrice')) : undefined
  if (dollars?.obstacle) return dollars
  const { owner } = facts
  const isShare = amountUnit === 'percent' && side === 'sell'
  if (isShare && !owner) return stop('wallet', message('connectForShare', { percent: amount, symbol: token.symbol }))
  const funds = isShare && owner ? required(facts.get('funds', { owner, token }), message('readingBalance')) : undefined
  if (funds?.obstacle) return funds
  const sources = { tokens, prices: dollars?.value, balance: funds?.value.balance, shares }
  return attempt(() => statedAmount({ ...draft, amount }, token, sources))
}
