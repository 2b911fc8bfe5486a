import { is, type Role, recast, type Term } from '../words/term.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'

/** A reason ends at anything that could be a term of the order. */
const ENDS_REASON: Role[] = [
  'pause',
  'and',
  'verb',
  'number',
  'usd',
  'percent',
  'period',
  'all',
  'when',
  'stop',
  'address',
  'ens',
  'slippage',
  'every',
  'frequency',
  'on',
  'with',
]

const OWN_VENUE = pattern('on|with|in|at?:lead ownVenue:venue')
const SHORTHAND = pattern('token number:word token')
const WANTED_DONE = pattern('token|pronoun|balance to? past:verb')
const ORDER_FOR = pattern('order|limit|quote:noun for|of|on:lead')
const OWNED = pattern('token|all pronoun? weakVerb:verb')

/** Drops the words that are no part of the order, and settles those whose role shows only in context. */
export function readAsides(sentence: Sentence): void {
  dropReasons(sentence)
  sentence.take(OWN_VENUE, ({ lead, venue }) => !is(venue, 'token') || (is(lead, 'on') && !sentence.has('weakVerb')))
  sentence.look(SHORTHAND, ({ word }, phrase) => {
    if (word && /^[24]$/.test(word.text) && is(phrase.before, 'number', 'usd', 'percent')) {
      sentence.warn(
        'ambiguous',
        word,
        `Is ${sentence.quote(word)} an amount or the word “${word.text === '2' ? 'to' : 'for'}”?`,
      )
    }
  })
  sentence.look(WANTED_DONE, ({ verb }) => {
    const wish = sentence.terms.find((term) => /^(want|need)$/.test(term.roles.get('weakVerb') ?? ''))
    if (verb && wish && wish.end <= verb.start && !/^(bought|purchased)$/.test(verb.text)) {
      sentence.replace(wish, recast(wish, wish, 'verb', 'swap'))
      sentence.replace(verb, recast(verb, verb, 'verb', 'swap'))
    }
  })
  sentence.look(ORDER_FOR, ({ lead }, { after }) => {
    // In `a quote for 1 ETH`, `for` only introduces the trade.
    const opensTrade =
      lead && !sentence.hasBefore(lead, 'token') && (is(lead, 'on') ? is(after, 'number', 'usd') : !is(after, 'period'))
    if (opensTrade) sentence.replace(lead, recast(lead, lead, 'of'))
  })
  sentence.look(OWNED, ({ verb }, phrase) => {
    // `all the ETH I have`: the verb says whose it is, and has no object of its own.
    const isRelative = verb?.roles.get('weakVerb') === 'have' && !is(phrase.after, 'number', 'usd', 'token')
    if (verb && isRelative) sentence.replace(verb, recast(verb, verb, 'filler'))
  })
  sentence.terms = sentence.terms.filter((term) => !is(term, 'filler'))
}

function dropReasons(sentence: Sentence): void {
  if (!sentence.has('reason')) return
  const kept: Term[] = []
  let reason: Term[] | undefined
  for (const term of sentence.terms) {
    if (reason && is(term, ...ENDS_REASON)) {
      // In `I think I should not sell`, the clause was about the trade after all.
      if (!is(term, 'pause', 'and')) kept.push(...reason.filter((word) => !is(word, 'unknown', 'reason', 'pronoun')))
      reason = undefined
    }
    if (is(term, 'reason')) reason ??= []
    ;(reason ?? kept).push(term)
  }
  sentence.terms = kept
}
