import { parseRecipient } from '../recipient.ts'
import { Role } from '../words/role.ts'
import { is, type Term } from '../words/term.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'

const WHAT = "all? of? pronoun|'output|'result|'resulting|'received|'bought|'purchased|'swapped? token?:token"
const PLACE = 'own? pronoun? person? wallet? at? pause?'
const PHRASES = [
  `'have|'get|'output? pronoun? send:verb ${WHAT} to|at|in ${PLACE} recipient? address|ens:target`,
  `with|to|for? recipient wallet? to|of? address|ens:target`,
  'with|to? address|ens:target in recipient',
  'to own? pronoun? wallet address|ens:target',
  "in 'gift|'present|'tip|'payment to|for own? person? at? address|ens:target",
  'to|for own? person? at? ens:target',
].map(pattern)
const SENT_TO_SELF = pattern(`and send ${WHAT}`)

/** Reads who receives the bought token. Returns the token said to be sent, which must prove to be the bought one. */
export function readRecipient(sentence: Sentence): Term | undefined {
  if (!sentence.has(Role.address, Role.ens, Role.send)) return undefined
  let sent: Term | undefined
  for (const steps of PHRASES) {
    sentence.take(steps, ({ verb, token, target }, phrase) => {
      // `send ETH to alice.eth`, with no trade before it, is a transfer.
      if (!target || (verb && !sentence.hasBefore(phrase, Role.token, Role.address))) return false
      if (verb?.text === 'receive' && token) return false
      sent ??= token
      return stateRecipient(sentence, target)
    })
  }
  sentence.take(
    SENT_TO_SELF,
    ({ token }, { end, after }) =>
      !token && (!after || is(after, Role.pause)) && /^\s+(back\s+)?to\s+my/i.test(sentence.text.slice(end)),
  )
  return sent
}

export function stateRecipient(sentence: Sentence, target: Term): void {
  const recipient = parseRecipient(sentence.raw(target))
  if (recipient) sentence.state('recipient', recipient, 'recipient', target)
  else warnBadAddress(sentence, target)
}

export function warnBadAddress(sentence: Sentence, address: Term): void {
  sentence.warn(
    'bad_address',
    address,
    `${sentence.quote(address)} is not a usable address. Copy it again from its source.`,
  )
}
