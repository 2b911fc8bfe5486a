import { type Side, tokenField } from '../draft.ts'
import { Role } from '../words/role.ts'
import { isStable } from '../words/stablecoins.ts'
import { actionOf, does, is, symbolOf } from '../words/term.ts'
import { settleAmounts } from './amounts.ts'
import { asksForTrade } from './asks-for-trade.ts'
import { withHoldingAsObject, withoutInventory } from './balances.ts'
import { checkCoherence } from './coherence.ts'
import { readRecipient, stateRecipient } from './delivery.ts'
import { readConditions, reportUnread } from './leftovers.ts'
import { type Leg, readLegs } from './legs.ts'
import { readNetwork } from './network.ts'
import { type PricePhrase, readPrice } from './price.ts'
import { settlePrice } from './priced-side.ts'
import { settleSchedule } from './schedule.ts'
import type { Sentence } from './sentence.ts'
import { assignSides } from './sides.ts'
import { readLooseTime, readTiming } from './timing.ts'
import { stateToken } from './tokens.ts'

const WRAPPABLE = ['ETH', 'BNB', 'AVAX', 'POL', 'MATIC', 'XDAI', 'XPL', 'STETH']

/** Fills the sentence's draft, entities and warnings. False if it asks for no trade. */
export function readTrade(sentence: Sentence): boolean {
  // Phrases with a word of their own go first, so that what remains is verbs, prepositions, amounts and tokens.
  readNetwork(sentence)
  const sentToken = readRecipient(sentence)
  const wording = readTiming(sentence)
  const isStop = sentence.has(Role.stop)
  const price = readPrice(sentence)
  readLooseTime(sentence, wording)
  readConditions(sentence)

  const { legs: mentions, unread } = readLegs(sentence)
  if (!asksForTrade(sentence, mentions, unread, !!price?.subject)) return false
  const legs = withoutRecipient(sentence, withHoldingAsObject(withoutInventory(mentions)))
  if (price) settleLoneFor(legs, price)
  assignSides(sentence, legs)
  for (const { side, asset } of legs) if (side && asset) stateToken(sentence, side, asset)
  settleWrapping(sentence)

  if (price && !isStop) settlePrice(sentence, price, legs, objectSide(sentence, legs))
  const sizes = settleAmounts(sentence, legs, wording, !!price)
  if (sentence.draft.type === 'twap') settleSchedule(sentence, wording, sizes)

  checkCoherence(sentence, legs, sentToken, price)
  // In a request for a quote, `price` and `rate` name what is asked for.
  reportUnread(
    sentence,
    unread.filter((term) => !is(term, Role.price) || legs.some((leg) => leg.head.start >= term.end && !leg.asset)),
  )
  return true
}

/** In `a sell on Polygon for 5000 POL at 0.6 USDC`, the only token that `for` can introduce is the one traded. */
function settleLoneFor(legs: Leg[], { subject, quote }: PricePhrase): void {
  const leg = legs.find(({ isObject, lead, verb }) => isObject && is(lead, Role.for) && does(verb, 'buy', 'sell'))
  if (!leg || is(leg.size, Role.usd)) return
  const symbol = symbolOf(leg.asset)
  const others = legs.map(({ asset }) => symbolOf(asset)).filter((other) => other && other !== symbol)
  const isMoney = (one: string | undefined) => (quote ? one === symbolOf(quote) : isStable(one))
  const isTraded = symbol ? !isMoney(symbol) && others.every(isMoney) : others.length < 2
  if (subject && symbol ? symbolOf(subject) === symbol : isTraded) leg.lead = undefined
}

/** The side of what the verb acts on, which may be unnamed: `buy some with 700 DAI`, `sell it all for USDC`. */
function objectSide(sentence: Sentence, legs: Leg[]): Side {
  const [object, target] = legs
  const isUnnamed = object?.isObject && !object.asset && !object.lead && !is(object.size, Role.usd)
  if (isUnnamed && object.side && is(object.verb, Role.verb) && !sentence.draft[tokenField(object.side)])
    return object.side
  // `when ETH hits 2000, buy 1000 USDC worth`, `…, put 1000 USDC into it`.
  const buysIt =
    !sentence.draft.buyToken &&
    (target ? is(target.head, Role.pronoun) && target.side === 'buy' : /\son\s+it\b/i.test(sentence.text))
  if (object?.side === 'sell' && (does(object.verb, 'buy') || buysIt)) return 'buy'
  const first = legs.find((leg) => leg.asset)
  const action = actionOf(first?.verb)
  if (action === 'buy' && is(first?.lead, Role.with)) return 'buy'
  if (action === 'sell' && is(first?.lead, Role.for, Role.to)) return 'sell'
  if (first?.side) return first.side
  return sentence.terms.some((term) => does(term, 'buy', 'invest')) ? 'buy' : 'sell'
}

/** `to 0x…` is the recipient once the sentence has named what it buys. */
function withoutRecipient(sentence: Sentence, legs: Leg[]): Leg[] {
  if (!sentence.has(Role.address)) return legs
  return legs.filter((leg, at) => {
    if (!leg.asset || leg.size || !is(leg.head, Role.address) || !is(leg.lead, Role.to)) return true
    const earlier = legs.slice(0, at).filter((other) => other.asset)
    if (earlier.length < 2 && actionOf(earlier[0]?.verb) !== 'buy') return true
    stateRecipient(sentence, leg.asset)
    return false
  })
}

function settleWrapping(sentence: Sentence): void {
  const { draft } = sentence
  const verb = sentence.terms.find((term) => does(term, 'wrap', 'unwrap'))
  if (!verb) return
  const wraps = actionOf(verb) === 'wrap'
  const coin = WRAPPABLE.find((symbol) => draft.sellToken === (wraps ? symbol : `W${symbol}`))
  const result = coin && (wraps ? `W${coin}` : coin)
  if (result && (draft.buyToken ?? result) === result) draft.buyToken = result
  else if (draft.sellToken && !(draft.buyToken === `W${draft.sellToken}` && wraps)) {
    sentence.warn('ambiguous', verb, `${sentence.quote(verb)} does not fit these tokens. Say “swap … for …”.`)
  }
}
