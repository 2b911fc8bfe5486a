import type { Span } from '../reading.ts'
import { Role } from '../words/role.ts'
import { actionOf, does, is, type Term } from '../words/term.ts'
import type { Leg } from './legs.ts'
import type { Sentence } from './sentence.ts'
import { warnDirection, warnSecondTrade } from './side-rules.ts'
import { tokenOf } from './tokens.ts'

export function checkCoherence(
  sentence: Sentence,
  legs: Leg[],
  sentToken: Term | undefined,
  price: Span | undefined,
): void {
  const { sellToken, buyToken } = sentence.draft
  const last = legs.findLast((leg) => leg.asset)?.asset
  if (sellToken && sellToken === buyToken) {
    sentence.warn(
      'same_token',
      last ?? { start: 0, end: sentence.text.length },
      `${sellToken} is on both sides of the trade.`,
    )
  }
  const everything = legs.find((leg) => leg.size?.text === 'everything')?.size
  if (everything && !sellToken) {
    sentence.warn('several_actions', everything, 'One order sells one token. Name the token to sell.')
  }
  if (sentToken && tokenOf(sentence, sentToken) !== buyToken) {
    sentence.warn('several_actions', sentToken, 'Only the token that you buy can go to another address.')
  }
  for (const { asset, lead, size } of legs) {
    // In `get the price of BTC and buy $100 of ETH`, BTC is only asked about.
    if (!asset || size || !is(lead, Role.of) || !/price\s+$/i.test(sentence.text.slice(0, lead?.start))) continue
    const order = legs.find(
      (leg) => is(leg.verb, Role.verb) && leg.isObject && leg.asset && leg.asset.text !== asset.text,
    )
    const isRepeated = legs.some((leg) => leg.asset !== asset && leg.asset?.text === asset.text)
    if (order && !isRepeated && order.side === (does(order.verb, 'buy') ? 'buy' : 'sell'))
      warnDirection(sentence, asset)
  }
  const total = price && sentence.terms.find((term) => is(term, Role.total) && !totalsAmount(term, legs, price))
  if (total) sentence.warn('ambiguous', total, 'A price is for one token. For a total, say “for” in place of “at”.')

  for (const verb of sentence.terms.filter((term) => is(term, Role.verb) && / (back|again)$/.test(term.text))) {
    if (legs.some((leg) => is(leg.verb, Role.verb) && leg.head.end <= verb.start)) warnSecondTrade(sentence, verb)
  }
  // `buy and sell ETH`, `sell ETH for USDC, then buy back`: a verb that no token answers to.
  for (const verb of sentence.terms.filter((term) => does(term, 'buy', 'sell'))) {
    const next = sentence.terms[sentence.terms.indexOf(verb) + 1]
    const hasRival = legs.some(
      (leg) =>
        (is(leg.verb, Role.verb) || (actionOf(leg.verb) === 'invest' && verb.text === 'sell')) &&
        actionOf(leg.verb) !== actionOf(verb) &&
        (leg.head.start < verb.start || is(next, Role.and, Role.slash)),
    )
    // In `5 ETH, buying, DAI` and `LINK, 300 USDC will buy`, it may belong to a token that was taken as sold.
    const [first] = legs
    const isLate = actionOf(verb) === 'buy' && !!first?.asset && !first.verb && !first.lead && first.side === 'sell'
    const object = legs.find((leg) => leg.verb === verb)
    if ((hasRival && !object) || (isLate && (!object || (object.isListed && !object.lead && !object.size))))
      warnDirection(sentence, last ?? verb)
  }
}

/** In `I have 7 ETH in total`, `a total of 3 ETH at 2000` and `at 2000, 3 ETH in all`, the price is no total. */
function totalsAmount(total: Term, legs: Leg[], price: Span): boolean {
  const before = legs.findLast((leg) => leg.head.start < total.start)
  const after = legs.find((leg) => leg.head.start > total.start)
  if (total.start > price.start) return !!before?.size && !!before.asset && before.head.start > price.start
  return actionOf(before?.verb) === 'have' || (!!after?.size && after.head.start < price.start)
}
