import { parseRatio, ratio, times, toDecimal } from '../../../../market/ratio.ts'
import type { Side } from '../../../draft.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Role } from '../../../engine/role.ts'
import { MAX_REPEATS, type Sentence } from '../../../engine/sentence.ts'
import { getAction, getSymbol, recast, spanning, type Term } from '../../../engine/term.ts'
import type { Lead } from '../../../frame.ts'
import type { Span } from '../../../reading.ts'
import { contradicts } from '../../../symbols.ts'
import { SIZE } from '../words/lexicon.ts'

/** A `Leg` while it is still made of terms. */
export interface Mention {
  /** Where it starts. */
  head: Term
  size?: Term
  asset?: Term
  lead?: Term
  verb?: Term
  isObject: boolean
  isListed?: boolean
  isOwned?: boolean
  isApproximate?: boolean
  bound?: Term
  side?: Side
}

export const LEADS: Lead[] = ['to', 'for', 'with', 'from', 'in', 'on', 'of', 'worth', 'slash', 'amountLabel', 'howMuch']
const ENDS_NAME = 'to|for|with|and|pause'

/** In many languages, one changes a thing `on` another. */
export const changes = (verb: Term | undefined) => fits(verb, "'change|'exchange")

/** Groups the terms that the other rules left into mentions, and returns those that fit nowhere. */
export function matchMentions(sentence: Sentence): { mentions: Mention[]; unread: Term[] } {
  const { terms } = sentence
  const mentions: Mention[] = []
  const unread: Term[] = []
  let pending: Omit<Mention, 'head'> = { isObject: true }
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as Term
    const boundsNext = fits(term, 'bound') && fits(terms[at + 1], 'number|usd|percent|of|about')
    if (boundsNext && (term.text !== '>' || pending.lead)) pending.bound = term
    else if (getAction(term)) pending = { verb: term, isObject: true, bound: pending.bound }
    else if (startsMention(term, pending, mentions) && !isStrayWord(sentence, term)) {
      if (mentions.length === MAX_REPEATS) {
        sentence.warnTooMuch(term)
        break
      }
      const mention: Mention = { head: term, ...pending }
      at = Math.max(at, fillMention(sentence, mention, at) - 1)
      mentions.push(mention)
      pending = { verb: pending.verb, isObject: false }
    } else if (LEADS.some((role) => term.roles.has(role))) {
      // `of`, `worth` and `amount` add nothing to a preposition before them: `for the amount of 5 ETH`.
      if (!pending.lead || !fits(term, 'of|worth|amountLabel')) pending.lead = term
    } else if (fits(term, 'and|pause'))
      pending = {
        verb: pending.verb,
        isObject: pending.isObject,
        isListed: true,
        lead: term.text === '(' ? pending.lead : undefined,
      }
    else if (fits(term, 'own')) pending.isOwned = true
    else if (fits(term, 'about')) pending.isApproximate = true
    else if (!fits(term, 'order|pronoun|balance|cost|total')) unread.push(term)
  }
  return { mentions, unread }
}

function startsMention(term: Term, { lead, verb, isObject }: Omit<Mention, 'head'>, mentions: Mention[]): boolean {
  if (fits(term, `${SIZE}|token|address|cashtag`)) return true
  const isExpected = fits(lead, 'to|for|with|from') || (!!verb && isObject && !fits(lead, 'on|in'))
  if (fits(term, 'pronoun')) return isExpected
  return isExpected && isUnknownName(term) && mentions.filter((mention) => mention.asset).length < 2
}

/** In `sell most of my ETH for USDC`, both tokens are named later, so `most` is none. */
function isStrayWord({ terms }: Sentence, word: Term | undefined): boolean {
  if (!word || !fits(word, 'unknown') || fits(word, 'cashtag') || fits(terms[terms.indexOf(word) + 1], ENDS_NAME))
    return false
  return terms.filter((term) => term.start > word.start && fits(term, 'token')).length > 1
}

function isUnknownName(term: Term | undefined): boolean {
  return fits(term, 'unknown|dollar|otherCurrency|otherChain') && /\p{L}/u.test(term?.text ?? '')
}

/** Reads a size and an asset in either order. Returns the index after them. */
function fillMention(sentence: Sentence, mention: Mention, from: number): number {
  const { terms } = sentence
  let at = from
  while (fits(terms[at], SIZE)) {
    const size = combine(mention.size, terms[at] as Term, mention.isOwned)
    if (!size || (mention.size && !joins(sentence, mention.size, terms[at] as Term))) return at
    mention.size = size
    at++
    while (
      fits(terms[at], 'of|worth|own|balance|pronoun|amountLabel') ||
      (fits(size, 'usd') && terms[at]?.text === 'in' && fits(terms[at + 1], 'token|own'))
    ) {
      mention.isOwned ||= fits(terms[at], 'own')
      at++
    }
  }
  if (fits(terms[at], 'pronoun'))
    return fits(terms[at + 1], `${SIZE}|token`) ? fillMention(sentence, mention, at + 1) : at + 1
  const isAsset = fits(terms[at], 'token|address') || (isUnknownName(terms[at]) && !isStrayWord(sentence, terms[at]))
  if (isAsset) at = fillAsset(sentence, mention, at)
  if (fits(terms[at], 'balance')) at++

  const sizeTrails = fits(terms[at], SIZE) && !fits(terms[at + 1], 'token|address|of|own|number|usd|unknown')
  const takesSize = (mention.isObject || fits(mention.lead, 'from|with')) && !fits(mention.lead, 'to|for')
  if (!mention.size && sizeTrails && takesSize) mention.size = combine(undefined, terms[at++] as Term)
  const bound = terms[at]
  const endsMention = fits(terms[at + 1], '$|pause|to|for|with|and|on')
  if (mention.size && fits(bound, 'orBeyond|bound') && !fits(bound, 'level') && endsMention) {
    mention.bound = bound
    at++
  }
  return at
}

/** Whether two sizes are one phrase, with only `of`, `my` and the like between them. */
function joins(sentence: Sentence, share: Term, size: Term): boolean {
  const between = sentence.raw({ start: share.end, end: size.start })
  const linking = /^\s*((of|from|out|my|our|the|those|these|current|available)\s+)+$/i
  return share.roles.get('percent') === '100' || linking.test(between)
}

/** A name may be followed by its symbol or address: `Tether (USDT)`, `PEPE 0x…`. The address is what counts. */
function fillAsset(sentence: Sentence, mention: Mention, at: number): number {
  const { terms } = sentence
  const name = terms[at] as Term
  const inBrackets = terms[at + 1]?.text === '(' && terms[at + 3]?.text === ')'
  const gloss = terms[at + (inBrackets ? 2 : 1)]
  const symbol = getSymbol(name)
  const isAddress =
    fits(gloss, 'address') &&
    !fits(name, 'address') &&
    (inBrackets || !symbol || terms.length > at + 2 || !mention.isObject || fits(mention.verb, '.buy'))
  const isSymbol = symbol && getSymbol(gloss) === symbol && gloss?.text !== name.text
  mention.asset = isAddress ? gloss : name
  if (gloss && isAddress && symbol && contradicts(symbol, gloss.text)) {
    sentence.warn('ambiguous.wrongAddress', spanning(name, gloss), { symbol })
  }
  return at + (isAddress || isSymbol ? (inBrackets ? 4 : 2) : 1)
}

/** `half of my 10 ETH` is 5 and `all 10 ETH` is 10. Undefined where two sizes do not make one. */
function combine(share: Term | undefined, next: Term, isOwned = false): Term | undefined {
  const size = fits(next, 'all') ? recast(next, 'percent', '100') : next
  if (!share) return size
  const percent = share.roles.get('percent')
  const [[role, value]] = [...size.roles] as [[Role, string]]
  // `2 of my 10 ETH`.
  if (isOwned && fits(share, 'number') && role === 'number') return share
  if (!percent || !value || share.flaw || Number(percent) > 100) return undefined
  if (percent === '100') return size
  const product = toDecimal(times(times(parseRatio(value), parseRatio(percent)), ratio(1n, 100n)), 96)
  return { ...recast({ ...share, end: size.end }, role, product), flaw: size.flaw }
}

/** The marks and conjunctions that end a clause. */
export const getBreaks = (sentence: Sentence): Span[] =>
  sentence.filter('pause|and').map(({ start, end }) => ({ start, end }))
