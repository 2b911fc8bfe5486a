import { parseAddress } from '../../market/address.ts'
import type { Side } from '../draft.ts'
import { tokenField } from '../draft.ts'
import { Role } from '../words/role.ts'
import { is, type Term } from '../words/term.ts'
import { warnBadAddress } from './delivery.ts'
import type { Sentence } from './sentence.ts'

/** The symbol or checksummed address that a term names. */
export function tokenOf(sentence: Sentence, term: Term): string | undefined {
  return is(term, Role.address) ? parseAddress(sentence.raw(term)) : term.roles.get(Role.token)
}

export function stateToken(sentence: Sentence, side: Side, term: Term): void {
  const token = tokenOf(sentence, term)
  const stated = sentence.draft[tokenField(side)]
  if (!token && is(term, Role.address)) warnBadAddress(sentence, term)
  else if (!token) sentence.warn('unknown_token', term, unknownTokenMessage(sentence, term))
  else if (stated && stated !== token) {
    sentence.warn(
      'several_actions',
      term,
      `One order can ${side} only one token, so ${sentence.quote(term)} was left out.`,
    )
  } else sentence.state(tokenField(side), token, is(term, Role.address) ? `${side}Address` : tokenField(side), term)
}

function unknownTokenMessage(sentence: Sentence, term: Term): string {
  const name = sentence.quote(term)
  if (is(term, Role.dollar, Role.otherCurrency)) return `${name} is not a token. Name a stablecoin, such as USDC.`
  if (/[a-z]/.test(term.text) && /[^ -~]/.test(term.text)) {
    return `${name} has a letter from another alphabet, so it is not the token that it looks like.`
  }
  return `${name} is not a token that Plainswap knows by name. Pick it from the list or paste its address.`
}
