import { contains, fits } from '../../../engine/pattern.ts'
import { recast, type Term } from '../../../engine/term.ts'
import { describeQuantity } from '../match/describe.ts'
import { isJoint, isName, type Stretch, stretch, supply, type Wording } from './wording.ts'

const FIGURE = 'number|usd'
const STEPS = "parts|'limit_orders|'levels|'rungs|'bids|'asks|'offers|'limits|'prices|'step|'rung|'level"
const LADDERS = "'ladder|'laddered|'laddering|'scaled|'staggered|'stagger|'grid"
const SPACED = "'evenly|'equally|'equal|'even|'spread_evenly|'spread|'spread_out|'split|'distributed"
const LOW = `${FIGURE}:low token?:lowQuote`
const HIGH = `${FIGURE}:high token?:quote`
const TWO_PRICES = `${FIGURE} token? pause|and|slash|'down|'up? and|'ending|'going|'finishing? to|at|'up_to|'through|'until? ${FIGURE}`
const RANGES = [
  `at|with? price? 'ranging|'starting? from|at? ${LOW} 'down|'up? to|'up_to|'through|'-|'–|'until ${HIGH}`,
  `'starting|'beginning at|from ${LOW} pause|and? 'ending|'going|'finishing at|to|'up_to ${HIGH}`,
  `at|with? price? 'between ${LOW} 'and|'&|'- ${HIGH}`,
  `at|from|'between? ${LOW} ${HIGH}`,
]

interface Prices extends Stretch {
  prices: Term[]
  quote?: Term
}

/** Puts `in 3 steps from 3500 to 4500` and `at 3500, 4000 and 4500` as the first of their prices. */
export function takeLadder(order: Wording): void {
  if (!order.find(TWO_PRICES)) return
  const trial = order.copy()
  const gap = takeGap(trial)
  const steps = takeSteps(trial)
  const isAtEach = !!trial.take(`at { 'each of } ${FIGURE}`)
  const isLadder = contains(trial.said, LADDERS)
  const listed = findListedPrices(trial)
  const found = listed ?? (steps || gap || isLadder ? findRange(trial) : undefined)
  const [first] = found?.prices ?? []
  if (!found || !first) return

  const at = supply('at', found.first)
  trial.replace(found, ...at, first, ...(found.quote ? [found.quote] : []))
  const isEach = isAtEach || takeEach(trial, found.quote ?? first)
  const isShared = takeLadderWords(trial) || !!steps || !!gap || contains(trial.said, 'total')
  trial.take('pause? in? total')
  order.replace(stretch(order.terms), ...trial.terms)

  const span = { start: found.start, end: found.end }
  const isCounted = !steps || !listed || Number(steps.roles.get('number')) === listed.prices.length
  if (!isCounted || (!listed && !steps && !gap) || (gap && (steps || listed)))
    order.spread.warnings.push({ code: 'ambiguous.ladderSteps', span })
  else if (!isShared && !isEach) order.spread.warnings.push({ code: 'ambiguous.eachPrice', span })
  order.spread.isEach = isEach
  const count = steps && !listed ? describeQuantity(steps) : undefined
  order.spread.ladder = {
    ...span,
    prices: found.prices.map(describeQuantity),
    steps: count,
    gap: gap && describeQuantity(gap),
  }
}

/** `1 ETH each`, `, 100 USDC per order`. */
function takeEach(order: Wording, price: Term): boolean {
  const found = order.find(
    `${FIGURE}|percent worth|of? token? { in|for? perPart|per ${STEPS}? }`,
    ({ before, last }) => before !== price && !fits(last, "'per"),
  )
  if (!found) return false
  order.replace(found)
  const payment = contains(order.said, '.buy') && order.find("token _ { pause } number 'usdc|'usdt|'dai")
  if (payment) order.replace(payment, ...supply('with', payment))
  return true
}

/** `every $100`, `in steps of 100`, `in $100 increments`. */
function takeGap(order: Wording): Term | undefined {
  const found =
    order.take(`{ 'every ${FIGURE}:gap } $|pause|from|on|with|for|'between`) ??
    order.take(`{ in|with 'steps|'increments of ${FIGURE}:gap } !token`) ??
    order.take("in|with usd:gap 'steps|'increments|'intervals")
  return found?.captures.gap
}

/** `in 3 steps`. `5 buy orders for` also gives the verb. */
function takeSteps(order: Wording): Term | undefined {
  const found = order.find(
    `in|with|over|to? number:count ${SPACED}? limit|'price? .buy|.sell?:verb limit? ${STEPS}:noun`,
  )
  const { count, verb, noun } = found?.captures ?? {}
  if (!found || !noun) return takeKind(order)
  const implied = fits(noun, "'buys|'bids|'purchases") ? 'buy' : fits(noun, "'sells|'asks|'sales") ? 'sell' : ''
  const hasVerb = order.said.some((term) => term !== verb && fits(term, '.buy|.sell'))
  const verbs = hasVerb ? [] : verb ? [verb] : supply(implied, noun)
  const earlier = order.said.slice(0, order.said.indexOf(found.first))
  const opens = !earlier.some(isName)
  const { after } = found
  const place = opens && after && fits(after, 'for|of|on|to') ? stretch([found.first, after]) : found
  order.replace(place, ...(opens ? verbs : []))
  const object = !opens && verbs.length > 0 && order.find(`${LADDERS}|${SPACED}`)
  if (object) order.replace(object, ...verbs.map((term) => ({ ...term, start: object.start, end: object.end })))
  return count
}

/** `limit buys for` is `buy`. It counts nothing. */
function takeKind(order: Wording): undefined {
  const found = order.find("limit? 'buys|'bids|'sells|'asks:noun for|of|on")
  if (found) order.replace(found, ...supply(fits(found.captures.noun, "'buys|'bids") ? 'buy' : 'sell', found))
}

function findRange(order: Wording): Prices | undefined {
  for (const [index, pattern] of RANGES.entries()) {
    // The dash of `3500-4500` was taken for a minus sign.
    const isRange = (high: Term | undefined) => index < RANGES.length - 1 || high?.flaw?.code === 'bad_amount.negative'
    const found = order.find(
      pattern,
      ({ captures: { high, lowQuote, quote } }) => isRange(high) && (!lowQuote || lowQuote.text === quote?.text),
    )
    const { low, high, quote } = found?.captures ?? {}
    if (!found || !low || !high) continue
    const top = index < RANGES.length - 1 ? high : { ...high, start: high.start + 1, flaw: undefined }
    // `from 3500 to $4500`.
    const first =
      fits(top, 'usd') && !low.flaw ? recast(low, 'usd', low.roles.get('number') ?? low.roles.get('usd')) : low
    return { ...found, prices: [first, top], quote }
  }
  return undefined
}

function findListedPrices({ said }: Wording): Prices | undefined {
  const from = said.findIndex((term, at) => fits(term, 'at') && fits(said[at + 1], FIGURE))
  const prices = [said[from + 1] as Term]
  let at = from + 2
  while (from >= 0 && (isJoint(said[at]) || fits(said[at], 'slash'))) {
    const next = at + (isJoint(said[at + 1]) || fits(said[at + 1], 'at') ? 2 : 1)
    if (!fits(said[next], FIGURE) || fits(said[next + 1], 'parts|times|slippage|at')) break
    prices.push(said[next] as Term)
    at = next + 1
  }
  if (prices.length < 2) return undefined
  const quote = isName(said[at]) ? said[at] : undefined
  // `at 4000, 2 ETH` gives the amount.
  if (prices.length === 2 && said[from + 2]?.text === ',') return undefined
  return { ...stretch([said[from] as Term, quote ?? (said[at - 1] as Term)]), prices, quote }
}

/** `ladder out of` sells and `ladder into` buys. Beside another verb, `ladder` only names the kind of order. */
function takeLadderWords(order: Wording): boolean {
  const hasVerb = contains(order.said, '.buy|.sell')
  const isEven = order.take(`${SPACED} ${SPACED}?`)
  const verb = !hasVerb && order.find(`${LADDERS}|'scale from|to|'out|'in:way`)
  if (verb) order.replace(verb, ...supply(fits(verb.captures.way, "from|'out") ? 'sell' : 'buy', verb))
  const entry = order.find("{ 'scale_into } number")
  if (entry) order.replace(entry, ...supply('buy', entry))
  const noun = hasVerb && order.take(`in|with? ${LADDERS} of|for|on|':?`)
  return !!(isEven || verb || entry || noun) || contains(order.said, `${LADDERS}|'scale_out_of|'scale_into`)
}
