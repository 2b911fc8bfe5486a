import { contains, fits } from '../../engine/pattern.ts'
import { Sentence } from '../../engine/sentence.ts'
import type { Term } from '../../engine/term.ts'
import type { Inquiry } from '../../frame.ts'
import { isMute } from './words/lexicon.ts'

/** Ways to ask what a trade would bring. `can you swap…?` is none of them. */
const QUESTIONS = [
  'howMuch:cue',
  "'what|'whats:cue ~ cost|worth|price|'get|'fetch|'bring|'receive|'return|'yield|'output|'value|'look|'if",
  "'what|'whats:cue ~ 'would|'will|'can|'does|'is ~ number|usd",
  "'whats:cue number|usd|'the",
  "'if:cue subject verb|past|weakVerb _ '?",
  "'what:cue number",
  "$ { 'what|'which|'where:cue } _ '? $",
  "'check|'get|'show|'find|'fetch|'compare|'look_up|'calculate|'give_me:cue filler? filler|own? filler|'swap? price|cost|'output",
  "$ filler? filler? { 'price|'rate|cost:cue } for|of|to|verb",
]

/** Whether a sentence only asks about its trade. Takes the terms as `lex` gave them. */
export function matchInquiry(terms: Term[], text: string): Inquiry | undefined {
  const dryRun = terms.find((term) => fits(term, 'dryRun'))
  if (dryRun) return { dryRun: { start: dryRun.start, end: dryRun.end } }
  if (!contains(terms, "quote|howMuch|price|cost|'what|'whats|'if|'output|'?")) return undefined

  const sentence = new Sentence(text, terms)
  // `route 5 ETH to USDC` is an order, and `find a route` a question.
  const cues = sentence
    .filter('quote')
    .filter((term) => term.text !== 'route' || !fits(sentence.beside(term, 1), 'number|usd|article|own'))
  for (const pattern of QUESTIONS) sentence.look(pattern, ({ cue }) => cue && cues.push(cue))
  return cues.some((cue) => !goesWithOrder(sentence, cue)) ? {} : undefined
}

/** `get a quote and execute it`, `sell 1 ETH and tell me how much I got`. */
function goesWithOrder(sentence: Sentence, cue: Term): boolean {
  const orders = sentence.terms.filter((term, at, terms) => {
    const before = terms
      .slice(0, at)
      .findLast((earlier) => !isMute(earlier) || fits(earlier, "subject|interjection|':"))
    const isTold = fits(term, "verb|'execute|'do_it|'proceed") && !fits(term, 'twap') && !term.text.endsWith('ing')
    // `rfq: sell 1 ETH` names what to quote.
    return (
      isTold &&
      (term.start < cue.start ? fits(before, '^') : fits(before, 'pause|and') && (before?.start ?? 0) > cue.start)
    )
  })
  if (orders.some(({ start }) => start > cue.start)) return true
  return orders.length > 0 && sentence.hasBefore(cue, 'and') && !sentence.has("'?|'first|'before")
}
