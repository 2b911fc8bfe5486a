import type { Span } from '../reading.ts'
import { Role } from '../words/role.ts'
import { is, type Term } from '../words/term.ts'
import { warnBadAddress } from './delivery.ts'
import { type Sentence, spanning } from './sentence.ts'

/** Takes each condition that is not a price, with the rest of its clause, so that its numbers are not read as amounts. */
export function readConditions(sentence: Sentence): void {
  if (!sentence.has(Role.when, Role.trigger, Role.stop)) return
  const kept: Term[] = []
  const clauses: Span[] = []
  let isInClause = false
  for (const term of sentence.terms) {
    if (is(term, Role.stop)) {
      sentence.warn(
        'unsupported_condition',
        term,
        'Stop orders are not supported: a limit order below the market would sell at once.',
      )
    }
    if (is(term, Role.pause, Role.verb)) isInClause = false
    if (!isInClause && is(term, Role.when, Role.trigger)) {
      isInClause = true
      clauses.push(term)
    }
    if (isInClause) clauses.push(spanning(clauses.pop() ?? term, term))
    if (!isInClause || is(term, Role.not, Role.ask, Role.past)) kept.push(term)
  }
  sentence.terms = kept
  for (const clause of clauses) {
    sentence.warn(
      'unsupported_condition',
      clause,
      `An order can wait for a price, but not for ${sentence.quote(clause)}.`,
    )
  }
}

/** Reports the terms that no rule took, joining neighbours into one warning. */
export function reportUnread(sentence: Sentence, unread: Term[]): void {
  const runs: Span[] = []
  for (const term of unread) {
    const last = runs.at(-1)
    if (is(term, Role.otherAction, Role.past)) {
      sentence.warn(
        'several_actions',
        term,
        `Plainswap places one swap and nothing else, so ${sentence.quote(term)} was left out.`,
      )
    } else if (is(term, Role.ens) && /[^ -~]/.test(term.text)) warnBadAddress(sentence, term)
    else if (last && !sentence.raw({ start: last.end, end: term.start }).trim()) last.end = term.end
    else runs.push({ start: term.start, end: term.end })
  }
  for (const run of runs) {
    sentence.warn('unread_words', run, `${sentence.quote(run)} was not understood, so it is not part of this order.`)
  }
}
