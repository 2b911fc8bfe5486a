import { quoted } from '../quoted.ts'
import type { Warning } from '../reading.ts'
import { lex } from '../words/lex.ts'
import { type Lexicon, phrasesIn } from '../words/lexicon.ts'
import { Role } from '../words/role.ts'
import { roleSet } from '../words/role-set.ts'
import { is, isAmong, isMute, type Term } from '../words/term.ts'
import { type Context, context, holds, isPlace } from './context.ts'

/**
 * Phrases, written as in `VOCABULARY`; the `context` in which they have a meaning; and plainer words for that meaning.
 * Words that start with `<` go before the token that the phrase follows: `5 ETH should be sold` is `sell 5 ETH`.
 * The longest phrase wins, then a doubt, then the earlier row.
 */
export type Paraphrase = [phrases: string, context: string, meaning: string]

/** A warning, in whose message `“…”` stands for the phrase that was found. */
export interface Doubt extends Pick<Warning, 'code' | 'message'> {
  where: [phrases: string, context: string][]
}

interface Rule {
  where: Context
  meaning: Term[]
  goesFirst: boolean
  doubt: Doubt | undefined
}

/** The rules of a phrase, and by word, the longer phrases that start with it. */
interface Branch {
  rules: Rule[]
  next?: Map<string, Branch>
}

/** Rewrites the terms in place, and adds to `warnings`. */
type Paraphraser = (terms: Term[], text: string, warnings: Warning[]) => void

const NOUN_PHRASE = roleSet('number usd percent all about of worth own token pronoun address balance')

/** Makes the step that puts a sentence in plainer words, so that the grammar needs no rule for each way to say it. */
export function paraphraser(lexicon: Lexicon, paraphrases: Paraphrase[], doubts: Doubt[] = []): Paraphraser {
  const root: Branch = { rules: [], next: undefined }
  function define([phrases, where, words = '']: Paraphrase | Doubt['where'][number], doubt?: Doubt): void {
    const meaning = lex(lexicon, words.replace('<', ''), false)
    const rule = { where: context(where), meaning, goesFirst: words[0] === '<', doubt }
    for (const phrase of phrasesIn(phrases)) phrase.split(' ').reduce(grow, root).rules.push(rule)
  }
  for (const doubt of doubts) for (const place of doubt.where) define(place, doubt)
  for (const paraphrase of paraphrases) define(paraphrase)

  return (terms, text, warnings) => {
    for (let at = 0; at < terms.length; at++) {
      const found = match(root, terms, at, at)
      if (!found) continue
      const { rule, last } = found
      const [{ start }, { end }] = [terms[at] as Term, terms[last] as Term]
      if (rule.doubt) {
        const message = rule.doubt.message.replace('“…”', () => quoted(text.slice(start, end)))
        warnings.push({ code: rule.doubt.code, message, start, end })
        at = last
        continue
      }
      terms.splice(at, last + 1 - at)
      const place = rule.goesFirst ? startOfNounPhrase(terms, at) : at
      const span = place < at ? (terms[place] as Term) : { start, end }
      terms.splice(
        place,
        0,
        ...rule.meaning.map(({ text, roles }) => ({ text, start: span.start, end: span.end, roles })),
      )
      at += rule.meaning.length - 1
    }
  }
}

function grow(branch: Branch, word: string): Branch {
  branch.next ??= new Map()
  const next = branch.next.get(word) ?? { rules: [], next: undefined }
  branch.next.set(word, next)
  return next
}

/** The rule for the longest phrase that starts at `first` and has its context. `from` holds the words before `last`. */
function match(from: Branch, terms: Term[], first: number, last: number): { rule: Rule; last: number } | undefined {
  const term = terms[last]
  const branch = term && along(from, term)
  if (!branch) return undefined
  const longer = branch.next && match(branch, terms, first, last + 1)
  if (longer) return longer
  for (const rule of branch.rules) if (holds(rule.where, terms, first, last)) return { rule, last }
  return undefined
}

function along(from: Branch, term: Term): Branch | undefined {
  // Known words have already lost their apostrophe.
  if (is(term, Role.unknown)) return from.next?.get(term.text.replace("'", ''))
  if (!term.text.includes(' ')) return from.next?.get(term.text)
  return term.text.split(' ').reduce<Branch | undefined>((branch, word) => branch?.next?.get(word), from)
}

function startOfNounPhrase(terms: Term[], end: number): number {
  let start = end
  let hasToken = false
  for (let at = end - 1; at >= 0; at--) {
    const term = terms[at] as Term
    if (isPlace(terms, at) || isMute(term)) continue
    if (!isAmong(term, NOUN_PHRASE) || (hasToken && is(term, Role.token))) break
    hasToken ||= is(term, Role.token)
    start = at
  }
  return start
}
