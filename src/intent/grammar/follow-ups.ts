import { Role } from '../words/role.ts'
import { OUTCOME_WORDS, REPORT_VERBS } from '../words/side-words.ts'
import { is, type Term } from '../words/term.ts'

/**
 * Drops a closing request to be told how it went: `and let me know when it is done`, `then show the receipt`.
 * Every word of it must be about the outcome, so `tell me when it hits 4000` stays.
 */
export function withoutFollowUp(terms: Term[]): Term[] {
  const from = terms.findIndex(
    (term, at) =>
      at > 2 &&
      is(terms[at - 1], Role.pause, Role.and, Role.filler, Role.interjection) &&
      !is(term, Role.token, Role.number) &&
      REPORT_VERBS.has(term.text),
  )
  // `return it` is about the tokens.
  if (from < 0 || is(terms[from + 1], Role.pronoun)) return terms
  // `sell 5 UNI and give me LINK`.
  if (terms[from]?.text === 'give me' && is(terms[from + 1], Role.token)) return terms
  const isAboutOutcome = (term: Term) =>
    OUTCOME_WORDS.has(term.text) ||
    REPORT_VERBS.has(term.text) ||
    (is(term, Role.filler, Role.article, Role.pause) && !is(term, Role.token))
  return terms.slice(from).every(isAboutOutcome) ? terms.slice(0, from) : terms
}
