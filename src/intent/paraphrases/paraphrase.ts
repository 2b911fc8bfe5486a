import { lex } from '../words/lex.ts'
import { type Lexicon, phrasesIn } from '../words/lexicon.ts'
import { Role } from '../words/role.ts'
import { roleSet } from '../words/role-set.ts'
import { isAmong, isMute, type Term } from '../words/term.ts'
import { type Context, context, holds, isPlace } from './context.ts'

/**
 * Phrases, written as in `VOCABULARY`; the `context` in which they have a meaning; and plainer words for that meaning.
 * Words that start with `<` go before the token that the phrase follows: `5 ETH should be sold` is `sell 5 ETH`.
 */
export type Paraphrase = [phrases: string, context: string, meaning: string]

interface Rule {
  where: Context
  meaning: Term[]
  goesFirst: boolean
}

const NOUN_PHRASE = roleSet('number usd percent all about of worth own token pronoun address balance')

/** Makes the step that rewrites a sentence's terms in the plainer words, so that the grammar needs no rule for each. */
export function paraphraser(lexicon: Lexicon, table: Paraphrase[]): (terms: Term[]) => Term[] {
  // The first words of a phrase are keys too, with no rules of their own.
  const rules = new Map<string, Rule[]>()
  for (const [phrases, where, words] of table) {
    const rule = {
      where: context(where),
      meaning: lex(lexicon, words.replace('<', ''), false),
      goesFirst: words[0] === '<',
    }
    for (const phrase of phrasesIn(phrases)) {
      for (const { index } of phrase.matchAll(/ /g))
        rules.set(phrase.slice(0, index), rules.get(phrase.slice(0, index)) ?? [])
      rules.set(phrase, [...(rules.get(phrase) ?? []), rule])
    }
  }

  /** The rule for the longest phrase that starts at `first` and has its context. */
  function match(terms: Term[], first: number, last: number, phrase: string): { rule: Rule; last: number } | undefined {
    const candidates = rules.get(phrase)
    if (!candidates) return undefined
    const next = terms[last + 1]
    const longer = next && match(terms, first, last + 1, `${phrase} ${keyOf(next)}`)
    if (longer) return longer
    for (const rule of candidates) if (holds(rule.where, terms, first, last)) return { rule, last }
    return undefined
  }

  return (terms) => {
    for (let at = 0; at < terms.length; at++) {
      const found = match(terms, at, at, keyOf(terms[at] as Term))
      if (!found) continue
      const { meaning, goesFirst } = found.rule
      const said = terms.splice(at, found.last + 1 - at)
      const place = goesFirst ? startOfNounPhrase(terms, at) : at
      const covered = place < at ? [terms[place] as Term] : said
      const [{ start }, { end }] = [covered[0] as Term, covered.at(-1) as Term]
      terms.splice(place, 0, ...meaning.map(({ text, roles }) => ({ text, start, end, roles })))
      at += meaning.length - 1
    }
    return terms
  }
}

/** Known words have already lost their apostrophe. */
const keyOf = ({ text, roles }: Term) => (roles.has(Role.unknown) ? text.replace("'", '') : text)

function startOfNounPhrase(terms: Term[], end: number): number {
  let start = end
  for (let at = end - 1; at >= 0; at--) {
    const term = terms[at] as Term
    if (!isAmong(term, NOUN_PHRASE) || isPlace(terms, at)) {
      if (!isMute(term) && !isPlace(terms, at)) break
    } else if (term.roles.has(Role.token) && terms.slice(start, end).some((later) => later.roles.has(Role.token))) break
    else start = at
  }
  return start
}
