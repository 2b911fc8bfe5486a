import { Role } from '../words/role.ts'
import type { Term } from '../words/term.ts'
import type { Sentence } from './sentence.ts'

const MAX_WHOLE = 2 ** 32 - 1
const FIELDS = {
  expirySeconds: 'expiry',
  intervalSeconds: 'interval',
  durationSeconds: 'duration',
  parts: 'parts',
} as const

/** Fills a field that is a count or a number of seconds. */
export function stateWhole(sentence: Sentence, field: keyof typeof FIELDS, term: Term | undefined): void {
  const stated = term && (term.roles.get(Role.unit) ?? term.roles.get(Role.frequency) ?? sentence.valueOf(term))
  if (!term || !stated) return
  const value = Number(stated)
  if (Number.isInteger(value) && value <= MAX_WHOLE) sentence.state(field, value, FIELDS[field], term)
  else if (value > MAX_WHOLE) sentence.warn('bad_amount', term, `${sentence.quote(term)} is too large.`)
  else
    sentence.warn(
      'bad_amount',
      term,
      `${sentence.quote(term)} is not a usable ${field === 'parts' ? 'number of parts' : 'time'}.`,
    )
}
