import { fits, type Pattern, parsePattern } from '../../../engine/pattern.ts'
import { Rewriter } from '../../../engine/rewriter.ts'
import type { Term } from '../../../engine/term.ts'
import type { WarningCode } from '../../../reading.ts'
import { lex } from '../lex/lex.ts'
import { isMute, SIZE } from '../words/lexicon.ts'
import { CHAT } from './chat.ts'
import { DOUBTS } from './doubts.ts'
import { LABELS } from './labels.ts'
import { PRICES } from './prices.ts'
import { QUOTES } from './quotes.ts'
import { SCHEDULES } from './schedules.ts'
import { SETTINGS } from './settings.ts'
import { SMALL_WORDS } from './small-words.ts'
import { VERBS } from './verbs.ts'
import { WORD_ORDER } from './word-order.ts'

const REWRITES = [WORD_ORDER, VERBS, QUOTES, PRICES, SCHEDULES, SETTINGS, LABELS, SMALL_WORDS, CHAT].flat()

const doubtRules = Object.entries(DOUBTS).flatMap(([doubt, rows]) =>
  rows.map(([phrases, context]) => ({ phrases, context: parseContext(context), doubt: doubt as WarningCode })),
)
const rewriteRules = REWRITES.map(([phrases, context, meaning]) => ({
  phrases,
  context: parseContext(context),
  meaning: lex(meaning.replace('<', ''), false),
  move: meaning[0] === '<' ? findNounPhrase : undefined,
}))

export const REWRITER = new Rewriter([...doubtRules, ...rewriteRules], ({ roles }, terms, at) => {
  const namesPlace = roles.some((role) => role === 'on' || role === 'chain' || role === 'network')
  return isMute(terms[at] as Term) || (!namesPlace && isPlace(terms, at))
})

export function rewrite(said: Term[]) {
  const { terms, applied } = REWRITER.rewrite(said)
  return { terms, doubts: applied.flatMap(({ rule, span }) => (rule.doubt ? { code: rule.doubt, span } : [])) }
}

function parseContext(source: string): Pattern {
  return parsePattern(
    source
      .replace(/\bnp\b/g, 'about? size? of? own? size? worth|of? token|pronoun|address balance?')
      .replace(/\bgoods\b/g, 'size|own|token|pronoun|address|about')
      .replace(/\bsize\b/g, SIZE),
  )
}

/** Any word of `on the Base network`. */
function isPlace(terms: Term[], at: number): boolean {
  const isName = (term: Term | undefined) => fits(term, 'chain') && !fits(term, 'token')
  const term = terms[at]
  if (fits(term, 'on')) return isName(terms[at + 1]) || (terms[at + 1]?.text === 'the' && isName(terms[at + 2]))
  return isName(term) || (fits(term, 'network') && isName(terms[at - 1]))
}

/** Where the token that ends before `end` starts, with its amount. */
function findNounPhrase(terms: Term[], end: number): number {
  let start = end
  let hasToken = false
  for (let at = end - 1; at >= 0; at--) {
    const term = terms[at] as Term
    if (isPlace(terms, at) || isMute(term)) continue
    if (!fits(term, `${SIZE}|about|of|worth|own|token|pronoun|address|balance`) || (hasToken && fits(term, 'token')))
      break
    hasToken ||= fits(term, 'token')
    start = at
  }
  return start
}
