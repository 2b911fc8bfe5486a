import { Role } from '../words/role.ts'
import { is } from '../words/term.ts'
import { ASIDES } from './asides.ts'
import { readFraming } from './framing.ts'
import { readPlainNetwork } from './network.ts'
import { PREPOSITIONS, SHORTHAND } from './prepositions.ts'
import { applyRules } from './rule.ts'
import type { Sentence } from './sentence.ts'
import { readSlippage } from './slippage.ts'
import { warnTooLarge } from './too-large.ts'
import { VERB_FORMS } from './verb-forms.ts'

/** The rules that run before `readTrade`. Slippage and the network go early, so that no idiom depends on their place. */
export function settleIdioms(sentence: Sentence): void {
  readFraming(sentence)
  warnTooLarge(sentence)
  applyRules(sentence, ASIDES)
  applyRules(sentence, SHORTHAND)
  readSlippage(sentence)
  readPlainNetwork(sentence)
  while (is(sentence.terms[0], Role.pause)) sentence.terms.shift()
  applyRules(sentence, VERB_FORMS)
  applyRules(sentence, PREPOSITIONS)
  if (sentence.has(Role.filler)) sentence.terms = sentence.terms.filter((term) => !is(term, Role.filler))
}
