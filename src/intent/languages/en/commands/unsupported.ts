import type { CommandFrame } from '../../../command-frame.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Term } from '../../../engine/term.ts'
import type { WarningCode } from '../../../reading.ts'
import { type CommandSentence, refuse } from './command-sentence.ts'

/** Words such as `send` and `deposit` fit many requests, so any other topic in the sentence says more. */
const GENERAL: WarningCode[] = [
  'unsupported_action.transfer',
  'unsupported_action.deposit',
  'unsupported_action.records',
]

const getCode = (term: Term) => term.roles.get('otherAction') as WarningCode

/** `stake 2 ETH`: one warning, which says what to do instead. */
export function matchUnsupported(sentence: CommandSentence): CommandFrame | undefined {
  // `how long`, `long term`, `in short`.
  sentence.take("{ 'long|'short } 'term|'time|'run|'ago|of")
  sentence.take("'how|'so|'too|'as|'im|'am|in { 'long|'short }")
  let found: { code: WarningCode; term?: Term } | undefined
  const topics = sentence.filter('otherAction')
  const topic = topics.find((term) => !GENERAL.includes(getCode(term))) ?? topics[0]
  if (topic) found = { code: getCode(topic), term: topic }
  else {
    sentence.look("amendment:term own|'the ~ order|twap", ({ term }) => {
      found ??= { code: 'unsupported_action.amend', term }
    })
    sentence.look("'give|'move|'throw|'drop|'drain:term ~ ens|address|'wallet|'ledger", ({ term }) => {
      found ??= { code: 'unsupported_action.transfer', term }
    })
  }
  return found?.term && !isRefused(sentence, found.term) && !isBesideTrade(sentence, found.term)
    ? refuse(found.code, found.term)
    : undefined
}

function isRefused({ terms }: CommandSentence, topic: Term): boolean {
  return fits(
    terms.findLast((term) => term.start < topic.start && fits(term, 'not|pause|caveat')),
    'not',
  )
}

/** `my rewards came to 5 AERO, I want them in USDC` is a trade that was not understood. */
function isBesideTrade(sentence: CommandSentence, topic: Term): boolean {
  const isTold = fits(sentence.beside(topic, -1), '^|filler') && !fits(sentence.beside(topic, -1), "'a|'the")
  let hasPair = false
  sentence.look('token|pronoun ~ to|in|for token', () => (hasPair = true))
  return hasPair && !isTold
}
