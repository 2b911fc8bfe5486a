import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getAction, spanning, type Term } from '../../../engine/term.ts'
import { type Finding, Findings } from '../../../findings.ts'
import type { Price } from '../../../frame.ts'
import type { Span } from '../../../reading.ts'
import { isBareDay } from '../lex/moments.ts'
import type { Mention } from './mentions.ts'
import type { Wording } from './scope.ts'

/** Takes each condition that is not a price, with the rest of its clause, so that its numbers are not read as amounts. */
export function matchConditions(sentence: Sentence): void {
  if (!sentence.has('when|trigger|stop')) return
  const kept: Term[] = []
  const clauses: Span[] = []
  let isInClause = false
  for (const term of sentence.terms) {
    if (fits(term, 'stop')) {
      sentence.warn('unsupported_condition.stop', term)
    }
    if (fits(term, 'pause|verb')) isInClause = false
    if (!isInClause && fits(term, 'when|trigger')) {
      isInClause = true
      clauses.push(term)
    }
    if (isInClause) clauses.push(spanning(clauses.pop() ?? term, term))
    if (!isInClause || fits(term, 'not|ask|past')) kept.push(term)
  }
  sentence.terms = kept
  for (const clause of clauses) {
    const lacksTime =
      isBareDay(sentence.raw(clause)) && !/\b(every|each)\s+$/i.test(sentence.text.slice(0, clause.start))
    sentence.warn(lacksTime ? 'unsupported_condition.clockTime' : 'unsupported_condition.other', clause)
  }
}

interface Matched {
  mentions: Mention[]
  unread: Term[]
  price?: Price
  wording: Wording
}

/** Warnings for the words that fill no part of the frame. */
export function findLeftovers(sentence: Sentence, { mentions, unread, price, wording: { over } }: Matched): Finding[] {
  const found = new Findings()
  if (over && /\b([1-9]|1[0-2])\s*m$/i.test(sentence.raw(over))) found.warn('ambiguous.minutesOrMonths', over)
  const total = price && sentence.filter('total').find((term) => !totalsAmount(term, mentions, price))
  if (total) found.warn('ambiguous.totalPrice', total)
  warnOfSpareVerbs(found, sentence, mentions)

  const runs: Span[] = []
  for (const term of unread) {
    // In a request for a quote, `price` and `rate` name what is asked for.
    if (fits(term, 'price') && !mentions.some(({ head, asset }) => head.start >= term.end && !asset)) continue
    const last = runs.at(-1)
    if (fits(term, 'otherAction|past')) found.warn('several_actions.otherAction', term)
    else if (fits(term, 'ens') && /[^ -~]/.test(term.text)) found.warn('bad_address.unusable', term)
    else if (last && !sentence.raw({ start: last.end, end: term.start }).trim()) last.end = term.end
    else runs.push({ start: term.start, end: term.end })
  }
  for (const run of runs) found.warn('unread_words.unread', run)
  return found.warnings
}

/** In `I have 7 ETH in total`, `a total of 3 ETH at 2000` and `at 2000, 3 ETH in all`, the price is no total. */
function totalsAmount(total: Term, mentions: Mention[], price: Span): boolean {
  const before = mentions.findLast(({ head }) => head.start < total.start)
  const after = mentions.find(({ head }) => head.start > total.start)
  if (total.start > price.start) return !!before?.size && !!before.asset && before.head.start > price.start
  return fits(before?.verb, '.have') || (!!after?.size && after.head.start < price.start)
}

/** `sell ETH for USDC, then buy back`, `buy and sell ETH`: a verb that no token answers to. */
function warnOfSpareVerbs(found: Findings, sentence: Sentence, mentions: Mention[]): void {
  for (const spare of sentence.filter('verb').filter(({ text }) => / (back|again)$/.test(text))) {
    const followsTrade = mentions.some(({ verb, head }) => fits(verb, 'verb') && head.end <= spare.start)
    if (followsTrade) found.warn('several_actions.secondTrade', spare)
  }
  for (const spare of sentence.filter('.buy|.sell')) {
    const isRival = ({ verb, head }: Mention) =>
      (fits(verb, 'verb') || (fits(verb, '.invest') && spare.text === 'sell')) &&
      getAction(verb) !== getAction(spare) &&
      (head.start < spare.start || fits(sentence.beside(spare, 1), 'and|slash'))
    if (mentions.some(isRival) && !mentions.some(({ verb }) => verb === spare))
      found.warn('ambiguous.side', mentions.findLast(({ asset }) => asset)?.asset ?? spare)
  }
}
