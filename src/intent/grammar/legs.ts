import { parseRatio, ratio, times, toDecimal } from '../../market/ratio.ts'
import type { Side } from '../draft.ts'
import { contradicts } from '../words/lexicon.ts'
import { Role } from '../words/role.ts'
import { actionOf, is, isAny, recast, type Term, withRoles } from '../words/term.ts'
import { MAX_REPEATS, type Sentence, spanning } from './sentence.ts'

/** One mention of what is traded: `100 USDC`, `half my ETH`, `$50`, `it`. */
export interface Leg {
  /** Where it starts. */
  head: Term
  size?: Term
  asset?: Term
  /** The preposition before it. */
  lead?: Term
  /** The nearest verb before it, and whether this is the first leg since. */
  verb?: Term
  isObject: boolean
  /** After `and` or a comma. */
  isListed?: boolean
  isOwned?: boolean
  isApproximate?: boolean
  /** `at least`, `under`, `or more`. */
  bound?: Term
  side?: Side
}

export type SizedLeg = Leg & { size: Term; side: Side }

const LEADS: Role[] = [
  Role.to,
  Role.for,
  Role.with,
  Role.from,
  Role.in,
  Role.on,
  Role.of,
  Role.worth,
  Role.slash,
  Role.amountLabel,
  Role.howMuch,
]
const ENDS_NAME: Role[] = [Role.to, Role.for, Role.with, Role.and, Role.pause]
export const SIZES: Role[] = [Role.number, Role.usd, Role.percent, Role.all]

/** In many languages, one changes a thing `on` another. */
export const changes = (verb: Term | undefined) => verb?.text === 'change' || verb?.text === 'exchange'

/** Groups the terms that the other rules left into legs, and returns those that fit nowhere. */
export function readLegs(sentence: Sentence): { legs: Leg[]; unread: Term[] } {
  const { terms } = sentence
  const legs: Leg[] = []
  const unread: Term[] = []
  let pending: Omit<Leg, 'head'> = { isObject: true }
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as Term
    if (
      is(term, Role.bound) &&
      isAny(terms[at + 1], [Role.number, Role.usd, Role.percent, Role.of, Role.about]) &&
      (term.text !== '>' || pending.lead)
    )
      pending.bound = term
    else if (actionOf(term)) pending = { verb: term, isObject: true, bound: pending.bound }
    else if (startsLeg(term, pending, legs) && !isStrayWord(sentence, term)) {
      if (legs.length === MAX_REPEATS) {
        sentence.warnTooMuch(term)
        break
      }
      const leg: Leg = legAt(term, pending)
      at = Math.max(at, fillLeg(sentence, leg, at) - 1)
      legs.push(leg)
      pending = { verb: pending.verb, isObject: false }
    } else if (isAny(term, LEADS)) {
      // `of`, `worth` and `amount` add nothing to a preposition before them: `for the amount of 5 ETH`.
      if (!pending.lead || !is(term, Role.of, Role.worth, Role.amountLabel)) pending.lead = term
    } else if (is(term, Role.and, Role.pause))
      pending = {
        verb: pending.verb,
        isObject: pending.isObject,
        isListed: true,
        lead: term.text === '(' ? pending.lead : undefined,
      }
    else if (is(term, Role.own)) pending.isOwned = true
    else if (is(term, Role.about)) pending.isApproximate = true
    else if (!isAny(term, [Role.order, Role.pronoun, Role.balance, Role.cost, Role.total])) unread.push(term)
  }
  return { legs, unread }
}

/** Every field is written out, because objects of one shape are read much faster. */
function legAt(head: Term, { lead, verb, isObject, isListed, isOwned, isApproximate, bound }: Omit<Leg, 'head'>): Leg {
  return {
    head,
    lead,
    verb,
    isObject,
    isListed,
    isOwned,
    isApproximate,
    bound,
    size: undefined,
    asset: undefined,
    side: undefined,
  }
}

function startsLeg(term: Term, { lead, verb, isObject }: Omit<Leg, 'head'>, legs: Leg[]): boolean {
  if (isAny(term, SIZES) || is(term, Role.token, Role.address, Role.cashtag)) return true
  const isExpected =
    is(lead, Role.to, Role.for, Role.with, Role.from) || (!!verb && isObject && !is(lead, Role.on, Role.in))
  if (is(term, Role.pronoun)) return isExpected
  return isExpected && isUnknownName(term) && legs.filter((leg) => leg.asset).length < 2
}

/** In `sell most of my ETH for USDC`, both tokens are named later, so `most` is none. */
function isStrayWord({ terms }: Sentence, word: Term | undefined): boolean {
  if (!word || !is(word, Role.unknown) || is(word, Role.cashtag) || isAny(terms[terms.indexOf(word) + 1], ENDS_NAME))
    return false
  return terms.filter((term) => term.start > word.start && is(term, Role.token)).length > 1
}

function isUnknownName(term: Term | undefined): boolean {
  return is(term, Role.unknown, Role.dollar, Role.otherCurrency, Role.otherChain) && /\p{L}/u.test(term?.text ?? '')
}

/** Reads a size and an asset in either order. Returns the index after them. */
function fillLeg(sentence: Sentence, leg: Leg, from: number): number {
  const { terms } = sentence
  let at = from
  while (isAny(terms[at], SIZES)) {
    const size = combine(leg.size, terms[at] as Term, leg.isOwned)
    if (!size || (leg.size && !joins(sentence, leg.size, terms[at] as Term))) return at
    leg.size = size
    at++
    while (
      isAny(terms[at], [Role.of, Role.worth, Role.own, Role.balance, Role.pronoun, Role.amountLabel]) ||
      (is(size, Role.usd) && terms[at]?.text === 'in' && is(terms[at + 1], Role.token, Role.own))
    ) {
      leg.isOwned ||= is(terms[at], Role.own)
      at++
    }
  }
  if (is(terms[at], Role.pronoun) && !(isAny(terms[at + 1], SIZES) || is(terms[at + 1], Role.token))) return at + 1
  if (is(terms[at], Role.pronoun)) return fillLeg(sentence, leg, at + 1)
  const isAsset =
    is(terms[at], Role.token, Role.address) || (isUnknownName(terms[at]) && !isStrayWord(sentence, terms[at]))
  if (isAsset) at = fillAsset(sentence, leg, at)
  if (is(terms[at], Role.balance)) at++

  const sizeTrails =
    isAny(terms[at], SIZES) &&
    !isAny(terms[at + 1], [Role.token, Role.address, Role.of, Role.own, Role.number, Role.usd, Role.unknown])
  if (
    !leg.size &&
    sizeTrails &&
    (leg.isObject || is(leg.lead, Role.from, Role.with)) &&
    !is(leg.lead, Role.to, Role.for)
  )
    leg.size = combine(undefined, terms[at++] as Term)
  const bound = terms[at]
  if (
    leg.size &&
    is(bound, Role.orBeyond, Role.bound) &&
    !is(bound, Role.level) &&
    (!terms[at + 1] || isAny(terms[at + 1], [Role.pause, Role.to, Role.for, Role.with, Role.and, Role.on]))
  ) {
    leg.bound = bound
    at++
  }
  return at
}

/** Whether two sizes are one phrase, with only `of`, `my` and the like between them. */
function joins(sentence: Sentence, share: Term, size: Term): boolean {
  const between = sentence.raw({ start: share.end, end: size.start })
  const linking = /^\s*((of|from|out|my|our|the|those|these|current|available)\s+)+$/i
  return share.roles.get(Role.percent) === '100' || linking.test(between)
}

/** A name may be followed by its symbol or address: `Tether (USDT)`, `PEPE 0x…`. The address is what counts. */
function fillAsset(sentence: Sentence, leg: Leg, at: number): number {
  const { terms } = sentence
  const name = terms[at] as Term
  const inBrackets = terms[at + 1]?.text === '(' && terms[at + 3]?.text === ')'
  const gloss = terms[at + (inBrackets ? 2 : 1)]
  const symbol = name.roles.get(Role.token)
  const isAddress =
    is(gloss, Role.address) &&
    !is(name, Role.address) &&
    (inBrackets || !symbol || terms.length > at + 2 || !leg.isObject || actionOf(leg.verb) === 'buy')
  const isSymbol = symbol && gloss?.roles.get(Role.token) === symbol && gloss.text !== name.text
  leg.asset = isAddress ? gloss : name
  if (gloss && isAddress && symbol && contradicts(sentence.lexicon, symbol, gloss.text)) {
    sentence.warn('ambiguous', spanning(name, gloss), `That address is not ${symbol}. Give one or the other.`)
  }
  return at + (isAddress || isSymbol ? (inBrackets ? 4 : 2) : 1)
}

/** `half of my 10 ETH` is 5 and `all 10 ETH` is 10. Undefined where two sizes do not make one. */
function combine(share: Term | undefined, next: Term, isOwned = false): Term | undefined {
  const size = is(next, Role.all) ? recast(next, next, Role.percent, '100') : next
  if (!share) return size
  const percent = share.roles.get(Role.percent)
  const { role, value } = size.roles.first
  // `2 of my 10 ETH`.
  if (isOwned && is(share, Role.number) && role === Role.number) return share
  if (!percent || !value || share.roles.earlier || Number(percent) > 100) return undefined
  if (percent === '100') return size
  const product = toDecimal(times(times(parseRatio(value), parseRatio(percent)), ratio(1n, 100n)), 96)
  return withRoles(recast(share, size, role), size.roles.revalued(product))
}
