import { parseRatio, ratio, times } from '../../../../market/ratio.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import { getAction, getDecimal, type Term } from '../../../engine/term.ts'
import { MAX_ORDERS } from '../../../request.ts'
import type { Part } from '../../../spread.ts'
import { SIZE } from '../words/lexicon.ts'
import { isJoint, isName, type Stretch, stretch, supply, type Wording } from './wording.ts'

const LEAD = 'to|in|for|on'
const REST = "'rest|'remainder"
const SPLITS =
  "'split|'split_up|'splitting|'divide|'divided|'distribute|'distributed|'spread|'spreading|'spread_evenly|'spread_out|'diversify"

interface Item extends Stretch {
  size: Term
  name: Term
  hasLead: boolean
}

/** One order for each share in `1000 USDC, 60% in ETH and 40% in WBTC`. Undefined if the sentence lists none. */
export function expandShares(whole: Wording): Wording[] | undefined {
  if (whole.said.filter((term) => fits(term, SIZE)).length < 2) return undefined
  const [items] = [parseSizeFirst, parseNameFirst]
    .map((parse) => findItems(whole.said, parse))
    .sort((a, b) => b.length - a.length)
  if (!items?.length || !sharesOut(whole, items)) return undefined
  const order = whole.copy()
  let first = (items[0] as Item).first
  // `as follows:`, `and put`, `into`.
  const opens = (term: Term | undefined) => fits(term, `pause|and|${LEAD}|with|':|'between|'across|'among|'like|'this`)
  while (opens(order.beside(first, -1))) first = order.beside(first, -1) as Term
  const last = (items.at(-1) as Item).last
  const closing = order.beside(last, 1)
  const place = stretch([first, closing?.text === ')' ? closing : last])
  takeEvenly(order)
  // `I have 1000 USDC, put 70% in …`: the shares draw on all of it.
  const held = order.find('{ .have } number|usd')
  if (held) order.replace(held, ...supply('spend', held))
  const parts = items.map(({ size }) => (fits(size, REST) ? undefined : toPart(size, whole.text)))
  return expandInto(order, { place, names: items.map(({ name }) => name), parts, needsLead: true })
}

type Parse = (said: Term[], at: number) => Item | undefined

function findItems(said: Term[], parse: Parse): Item[] {
  for (let from = 0; from < said.length; from++) {
    const items: Item[] = []
    for (let item = parse(said, from); item && items.length <= MAX_ORDERS; ) {
      items.push(item)
      let at = said.indexOf(item.last) + 1
      while (isJoint(said[at]) || fits(said[at], "slash|';|'-|'other") || fits(said[at], "'remaining")) at++
      item = parse(said, at)
    }
    if (items.length > 1) return items
  }
  return []
}

/** `60% in ETH`, `60% ETH`, `600 to ETH`, `the rest in ETH`. */
function parseSizeFirst(said: Term[], from: number): Item | undefined {
  const size = said[from]
  if (!size || !fits(size, `percent|number|usd|${REST}`)) return undefined
  let at = from + 1
  if (fits(said[at], 'of') && fits(said[at + 1], 'pronoun')) at += 2
  if (fits(said[at], "'goes|'going")) at++
  const hasLead = fits(said[at], LEAD)
  if (hasLead || fits(said[at], 'of')) at += fits(said[at + 1], '.buy') ? 2 : 1
  const name = said[at]
  if (!name || !isName(name) || (!hasLead && fits(size, 'number'))) return undefined
  // In `half ETH to USDC`, the token is the one sold.
  return fits(said[at + 1], 'to|for') && isName(said[at + 2])
    ? undefined
    : { ...stretch([size, name]), size, name, hasLead }
}

/** `ETH 60%`, `ETH (60%)`, `ETH: 60%`. */
function parseNameFirst(said: Term[], from: number): Item | undefined {
  const name = said[from]
  const at = from + (fits(said[from + 1], "'(|':|'-") ? 2 : 1)
  const size = said[at]
  if (!name || !isName(name) || !size || !fits(size, 'percent') || fits(said[at + 1], 'slippage|level'))
    return undefined
  const last = said[at + 1]?.text === ')' ? (said[at + 1] as Term) : size
  return { ...stretch([name, last]), size, name, hasLead: false }
}

/** Whether the items share out funds that the sentence names, and are not amounts or parts of balances of their own. */
function sharesOut({ said }: Wording, items: Item[]): boolean {
  const { first, last } = stretch(items.flatMap((item) => [item.first, item.last]))
  const [before, after] = [said.slice(0, said.indexOf(first)), said.slice(said.indexOf(last) + 1)]
  const isFunds = (term: Term, at: number, terms: Term[]) =>
    fits(term, 'usd') || (fits(term, SIZE) && terms.slice(at + 1, at + 4).some(isName))
  // In `40% of my USDC to ETH, 40% to WBTC, 20% to UNI`, the first order is whole.
  if (before.some((term, at) => fits(term, 'to|in|for') && isName(before[at + 1]) && isName(before[at - 1])))
    return false
  const hasTotal = before.some(isFunds)
  if (items.some(({ size }) => fits(size, 'number|usd')))
    return hasTotal && (items.every(({ hasLead }) => hasLead) || contains(before, SPLITS))
  const verb = before.findLast(getAction)
  if (fits(verb, '.sell|.swap') && before.at(-1) === verb && !items.every(({ hasLead }) => hasLead)) return false
  const isPaid = after.some((term, at) => fits(term, 'with|from|.spend') && fits(after[at + 1], `${SIZE}|own|token`))
  return hasTotal || before.some(isName) || isPaid
}

export function toPart(size: Term, text: string): Part {
  const { start, end } = size
  const value = parseRatio(getDecimal(size))
  if (!fits(size, 'percent')) return { start, end, unit: fits(size, 'usd') ? 'usd' : 'token', value }
  // As a percentage, a third is rounded.
  const thirds = /third|\/\s*3$/i.test(text.slice(start, end)) && Math.round(Number(getDecimal(size)) / 33.33)
  return { start, end, unit: 'fraction', value: thirds ? ratio(BigInt(thirds), 3n) : times(value, ratio(1n, 100n)) }
}

const RATIO =
  /(?<![\d.,$])\d{1,2}%?(?: ?[/:-] ?\d{1,2}%?)+(?![\d.,]?\d|\w)|\b(?:half\s+and\s+half|fifty[\s-]+fifty)\b/gi

/** `60/40`, `2:1:1`, with one figure for each token. */
export function takeRatio(order: Wording, count: number): Part[] | undefined {
  for (const { 0: written, index } of order.text.matchAll(RATIO)) {
    const figures = [...written.matchAll(/\d+|half|fifty/gi)]
    const terms = order.said.filter(({ start, end }) => start >= index && end <= index + written.length)
    const weights = figures.map(([figure]) => BigInt(Number.parseInt(figure, 10) || 50))
    const sum = weights.reduce((total, weight) => total + weight)
    // `1/2 of my ETH` is a fraction.
    const isRatio = written.includes(':') || count > 2 || sum > 20n
    if (figures.length !== count || terms.length === 0 || !isRatio || figures.some(([one]) => /^0+$/.test(one)))
      continue
    order.replace(stretch(terms))
    order.take("in|with|at? 'ratio|'proportion|'weights|'weighting|'weighted of?")
    order.take("{ 'respectively }")
    const whole = written.includes(':') && sum < 90n ? sum : sum > 20n ? 100n : sum
    return figures.map(({ 0: figure, index: at }, position) => ({
      start: index + at,
      end: index + at + figure.length,
      unit: 'fraction',
      value: ratio(weights[position] as bigint, whole),
    }))
  }
  return undefined
}

/** Takes the words that say that an amount is shared out. A verb such as `split` becomes `swap`. */
export function takeEvenly(order: Wording): boolean {
  order.take("{ 'mix|'basket|'blend|'combination|'combo|'bundle of|':? } token|percent")
  order.take("to|for|.buy { 'split|'portfolio of } token|percent")
  const found = [
    order.take("in|to|with? 'equal|'even 'parts|'amounts|'shares|'weights|'weight|'portions|'proportions|'split of?"),
    order.take("'in_equal_parts|'in_equal_amounts|'in_equal_portions|'in_even_amounts"),
    order.take("'evenly|'equally 'weighted?"),
    order.take("number 'ways|'way"),
    order.take("split { in 'half }"),
  ]
  const verb =
    order.find(`{ ${SPLITS} } !'over|period`) ??
    order.find(`{ ${SPLITS} } 'over token`) ??
    order.find(`{ ${SPLITS} } _ 'between|'among|'across token`)
  if (!verb) return found.some(Boolean)
  const earlier = order.said.slice(0, order.said.indexOf(verb.first))
  const hasVerb = earlier.some((term) => getAction(term) && !fits(term, ".have|.want|'take"))
  if (hasVerb) order.take(`and|pause? ${SPLITS} pronoun?`)
  else order.replace(verb, ...supply('swap', verb))
  return true
}

interface Listing {
  /** The words that each order has one of the names in place of. */
  place: Stretch
  names: Term[]
  parts?: (Part | undefined)[]
  needsLead: boolean
}

export function expandInto(order: Wording, { place, names, parts, needsLead }: Listing): Wording[] {
  // Taking a marker may have taken the mark that opened the list.
  const first = order.said.find((term) => term.start >= place.start && term.end <= place.end) as Term
  const isObject = fits(order.beside(first, -1), '.buy|.want')
  return names.map((name, index) => {
    const one = order.copy()
    const lead = needsLead && !isObject ? supply('into', name) : []
    one.replace({ ...place, first }, ...lead, name)
    one.spread.share = parts && { index, parts }
    return one
  })
}
