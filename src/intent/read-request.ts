import { findQualifiedAddresses, settleQualifiedAddresses, withBareAddresses } from './address-mentions.ts'
import { withoutAbsent } from './draft.ts'
import type { Term } from './engine/term.ts'
import type { Finding, Findings } from './findings.ts'
import { ENGLISH } from './languages/en/english.ts'
import { intentLink } from './link.ts'
import { quoted } from './quoted.ts'
import { type Entity, MAX_TEXT_LENGTH, type ReadOptions, type RequestReading, type Warning } from './reading.ts'
import type { Request } from './request.ts'
import { writeRequestLink } from './request-link.ts'
import { resolveFrame } from './resolve/resolve-frame.ts'
import { mergeFindings, resolveOrders } from './resolve/resolve-orders.ts'

/** A request with its places in the text, before any words are quoted. */
interface Found {
  request: Request
  entities: Omit<Entity, 'raw'>[]
  warnings: Finding[]
}

interface Source {
  /** As much of the text as is read, with each address bare. */
  head: string
  addresses: ReturnType<typeof findQualifiedAddresses>
}

/** Reads a request from plain English. Every word fills a field, is known to change nothing, or gets a warning. */
export function readRequest(text: string, options: ReadOptions): RequestReading<Warning> {
  const addresses = findQualifiedAddresses(text.slice(0, MAX_TEXT_LENGTH))
  const head = withBareAddresses(text.slice(0, MAX_TEXT_LENGTH), addresses)
  const terms = ENGLISH.lex(head, !!options.decimalComma)
  const trade = readTrade(terms, { head, addresses }, options)
  const command = ENGLISH.matchCommand(terms, head, !trade ? 'none' : trade.warnings.length > 0 ? 'doubtful' : 'clean')
  const { request, ...found }: Found = command ?? trade ?? { request: { kind: 'none' }, entities: [], warnings: [] }

  if (request.kind !== 'none' && text.trimEnd().length > head.length) {
    const span = { start: head.length, end: text.length }
    found.warnings.push({ code: 'unread_words.tooLong', span, params: { most: MAX_TEXT_LENGTH } })
  }
  const entities = found.entities
    .map(({ type, value, start, end }) => ({ type, value, raw: text.slice(start, end), start, end }))
    .sort((a, b) => a.start - b.start)
  const warnings = found.warnings
    .map((finding) => quoteWords(finding, head))
    .sort((a, b) => a.span.start - b.span.start)
  const isSure = request.kind === 'trade' && !request.quoteOnly && warnings.length === 0
  const sentence = text.length > head.length ? `${text.slice(0, head.length)}…` : text
  return {
    language: 'en',
    request,
    entities,
    warnings,
    link: isSure ? writeRequestLink(request.orders) : intentLink(sentence),
  }
}

function readTrade(lexed: Term[], source: Source, options: ReadOptions): Found | undefined {
  const said = ENGLISH.split(lexed, source.head)
  const read = said.flatMap(({ terms, spread }) => {
    const found = readOrder(terms, source, options)
    return found ? { found, spread } : []
  })
  if (read.length === 0) return undefined
  const orders = resolveOrders(read, options)
  const { entities, warnings } = mergeFindings(orders)
  if (read.length < said.length)
    warnings.push({ code: 'several_actions.unreadOrder', span: { start: 0, end: source.head.length } })
  const inquiry = ENGLISH.matchInquiry(lexed, source.head)
  if (inquiry?.dryRun) entities.push({ type: 'dryRun', value: 'true', ...inquiry.dryRun })
  const drafts = orders.map(({ draft }) => withoutAbsent(draft))
  return { request: { kind: 'trade', orders: drafts, ...(inquiry && { quoteOnly: true }) }, entities, warnings }
}

function readOrder(said: Term[], { head, addresses }: Source, options: ReadOptions): Findings | undefined {
  const { terms, doubts } = ENGLISH.rewrite(said)
  const frame = ENGLISH.match(ENGLISH.trim(terms), head, options)
  if (!frame) return undefined
  const found = resolveFrame(frame)
  settleQualifiedAddresses(found, addresses)
  for (const doubt of doubts) found.report(doubt)
  return found
}

function quoteWords({ code, span, params }: Finding, text: string): Warning {
  const entries = Object.entries({ words: span, ...params }).map(([name, param]) => {
    const isSpan = typeof param === 'object' && 'start' in param
    return [name, isSpan ? quoted(text.slice(param.start, param.end)) : param]
  })
  return { code, params: Object.fromEntries(entries), span }
}
