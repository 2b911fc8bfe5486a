import type { Sentence } from '../../../engine/sentence.ts'
import type { Term } from '../../../engine/term.ts'
import { parseRecipient } from '../../../recipient.ts'

const WHAT = "all? of? pronoun|'output|'result|'resulting|'received|'bought|'purchased|'swapped? token?:token"
const PLACE = 'own? pronoun? person? wallet? at? pause?'
const PHRASES = [
  `'have|'get|'output? pronoun? send:verb ${WHAT} to|at|in ${PLACE} recipient? address|ens:target`,
  `with|to|for? recipient wallet? to|of? address|ens:target`,
  'with|to? address|ens:target in recipient',
  'to own? pronoun? wallet address|ens:target',
  "in 'gift|'present|'tip|'payment to|for own? person? at? address|ens:target",
  'to|for own? person? at? ens:target',
]

/** Reads who receives the bought token. Returns the token said to be sent, which must prove to be the bought one. */
export function matchRecipient(sentence: Sentence): Term | undefined {
  if (!sentence.has('address|ens|send')) return undefined
  let sent: Term | undefined
  for (const pattern of PHRASES) {
    sentence.take(pattern, ({ verb, token, target }, phrase) => {
      // `send ETH to alice.eth`, with no trade before it, is a transfer.
      if (!target || (verb && !sentence.hasBefore(phrase, 'token|address'))) return false
      if (verb?.text === 'receive' && token) return false
      sent ??= token
      return stateRecipient(sentence, target)
    })
  }
  sentence.take(
    `{ and send ${WHAT} } $|pause`,
    ({ token }, { end }) => !token && /^\s+(back\s+)?to\s+my/i.test(sentence.text.slice(end)),
  )
  return sent
}

export function stateRecipient(sentence: Sentence, target: Term): void {
  const recipient = parseRecipient(sentence.raw(target))
  if (recipient) sentence.state('recipient', recipient, { type: 'recipient', span: target })
  else sentence.warn('bad_address.unusable', target)
}
