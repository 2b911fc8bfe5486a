import { contains, fits } from '../../../engine/pattern.ts'
import { getDecimal, type Term } from '../../../engine/term.ts'
import { MAX_ORDERS } from '../../../request.ts'
import { SIZE } from '../words/lexicon.ts'
import { stretch, supply, type Wording } from './wording.ts'

/** Conjunctions of several words, which are partly filler. */
const LINKS =
  /\b(?:as\s+well\s+as|along\s+with|together\s+with|at\s+the\s+same\s+time|in\s+addition|additionally|simultaneously|separately|(after\s+that|afterwards|followed\s+by|next,))(?!\w)/gi

/** Puts the words that only introduce, count or link several orders in a plainer way. */
export function settleFraming(whole: Wording): void {
  for (const { 0: link, 1: isLater, index } of whole.text.matchAll(LINKS)) {
    const terms = whole.terms.filter(({ start, end }) => start >= index && end <= index + link.length)
    if (terms.length > 0) whole.replace(stretch(terms), ...supply(isLater ? 'then' : 'and', stretch(terms)))
  }
  if (!contains(whole.terms, "':|'.|')|'batch")) return
  dropNumbering(whole)
  whole.take("{ 'batch } verb")
  whole.take("$ { number? 'swaps|'trades|'orders|'things ': }")

  // `sell these for USDC: 10 LINK, 5 UNI`.
  whole.take(`verb { 'these|'those 'tokens|'coins? } ':|to|for|with`)
  const counter = whole.take(`verb 'tokens|'coins? { to|for|with token:name ': } ${SIZE}|token|own`)
  const last = whole.said.findLast((term) => !fits(term, 'pause'))
  if (counter && last) whole.replace(stretch([last]), last, counter.first, counter.captures.name as Term)
}

/** `1. swap … 2. swap …`. */
function dropNumbering(whole: Wording): void {
  const { terms } = whole
  const numbers = terms.filter((term, at) => fits(term, 'number') && fits(terms[at + 1], "'.|')") && terms[at + 2])
  const labels = numbers.filter((term) => Number(getDecimal(term)) <= MAX_ORDERS + 1)
  if (labels.length > 1 && labels.every((term, at) => getDecimal(term) === String(at + 1)))
    for (const label of labels) whole.replace(stretch([label]))
}
