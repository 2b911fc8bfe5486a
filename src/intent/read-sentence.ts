import { findQualifiedAddresses, settleQualifiedAddresses, withBareAddresses } from './address-mentions.ts'
import { withoutAbsent } from './draft.ts'
import type { Finding } from './findings.ts'
import { ENGLISH } from './languages/en/english.ts'
import { intentLink, writeLink } from './link.ts'
import { quoted } from './quoted.ts'
import { MAX_TEXT_LENGTH, type Reading, type Warning } from './reading.ts'
import { resolveFrame } from './resolve/resolve-frame.ts'

/** Reads a trade from plain English. Every word fills a field, is known to change nothing, or gets a warning. */
export function readSentence(
  text: string,
  { decimalComma = false }: { decimalComma?: boolean } = {},
): Reading<Warning> {
  const addresses = findQualifiedAddresses(text.slice(0, MAX_TEXT_LENGTH))
  const head = withBareAddresses(text.slice(0, MAX_TEXT_LENGTH), addresses)

  const { terms, doubts } = ENGLISH.rewrite(ENGLISH.lex(head, decimalComma))
  const [frame, ...others] = ENGLISH.split(terms).flatMap((order) => ENGLISH.match(order, head) ?? [])
  if (!frame) return { intent: 'unknown', entities: [] }
  const found = resolveFrame(frame)

  settleQualifiedAddresses(found, addresses)
  for (const doubt of doubts) found.report(doubt)
  // A draft holds one order.
  for (const other of others) found.warn('several_actions.secondTrade', other)
  if (text.trimEnd().length > head.length)
    found.warn('unread_words.tooLong', { start: head.length, end: text.length }, { most: MAX_TEXT_LENGTH })

  const draft = withoutAbsent(found.draft)
  const entities = found.entities
    .map(({ type, value, start, end }) => ({ type, value, raw: text.slice(start, end), start, end }))
    .sort((a, b) => a.start - b.start)
  const warnings = found.warnings
    .map((finding) => quoteWords(finding, head))
    .sort((a, b) => a.span.start - b.span.start)
  const sentence = text.length > head.length ? `${text.slice(0, head.length)}…` : text
  return { intent: 'swap', entities, draft, warnings, link: warnings.length ? intentLink(sentence) : writeLink(draft) }
}

function quoteWords({ code, span, params }: Finding, text: string): Warning {
  const entries = Object.entries({ words: span, ...params }).map(([name, param]) => {
    const isSpan = typeof param === 'object' && 'start' in param
    return [name, isSpan ? quoted(text.slice(param.start, param.end)) : param]
  })
  return { code, params: Object.fromEntries(entries), span }
}
