import { isDeepStrictEqual } from 'node:util'
import type { Draft, Side } from '../../intent/draft.ts'
import { intentLink, writeLink } from '../../intent/link.ts'
import { quoted } from '../../intent/quoted.ts'
import type { Entity, RequestReading, Span, WordedWarning } from '../../intent/reading.ts'
import { CHAIN_SLUGS } from '../../market/networks.ts'
import type { Wording } from '../../messages/language.ts'
import { modelText } from '../../messages/model.ts'
import { fitsVersion1 } from '../intent-api/version-1.ts'
import type { Claims } from './claims.ts'
import { findOccurrences, findQuote, getRole, overlaps } from './find-quote.ts'

/** A number, an address or a name that could be a recipient is never mere courtesy. */
const WEIGHTY = /\p{N}|\.eth\b/iu

/**
 * Other warnings say what Plainswap will not do, which no second reading changes. A model's claims describe one plain
 * swap, so it is not asked about a command, several orders, or an order with terms that version 1 lacks.
 */
export function needsModel({ request, warnings }: RequestReading): boolean {
  if (request.kind !== 'trade') return request.kind === 'none'
  const isPlain = request.orders.length === 1 && request.orders.every(fitsVersion1)
  return isPlain && warnings.some(({ code }) => code === 'unread_words')
}

/** The grammar's reading of `text`, completed by those of a model's claims that the text bears out. */
export function applyClaims(text: string, grammar: RequestReading, claims: Claims, wording: Wording): RequestReading {
  if (!needsModel(grammar)) return grammar
  const read = grammar.request.kind === 'trade' ? grammar.request : undefined
  const order: Draft = read?.orders[0] ?? { type: 'market' }
  const known = grammar.entities
  const standing = grammar.warnings.filter(({ code }) => code !== 'unread_words')
  // The rest is what the grammar set aside, such as the 10% of "ETH fell 10%".
  const open = read
    ? [...known, ...grammar.warnings.filter((warning) => !standing.includes(warning))]
    : [{ start: 0, end: text.length }]

  const found: Entity[] = []
  let isSound = true
  for (const claim of claims.intent === 'swap' ? claims.entities : []) {
    const entity = findQuote(text, claim, { known, open })
    const isFree = entity && ![...found, ...standing].some((taken) => overlaps(taken, entity))
    if (isFree && !found.some((other) => getRole(other) === getRole(entity))) found.push(entity)
    else if (getRole(claim)) isSound = false
  }
  if (found.length === 0) return grammar

  const kept = known.filter((entity) => !found.some((own) => overlaps(own, entity) || getRole(own) === getRole(entity)))
  const entities = [...kept, ...found].sort((a, b) => a.start - b.start)
  const { sellToken, buyToken, chain, amount, amountUnit, amountSide, ...terms } = order
  const trade = getTrade(entities, claims.amountSide ?? amountSide)
  const draft = { ...terms, ...trade }
  const contradicts = Object.entries(order).some(([field, value]) => draft[field as keyof Draft] !== value)
  // A price or schedule hangs on the sides as read.
  if (contradicts && draft.type !== 'market') return grammar
  if (draft.sellToken && draft.sellToken === draft.buyToken) return grammar

  const filler = (isSound && claims.filler) || []
  const explained = [
    ...entities,
    ...filler.flatMap((words) => (WEIGHTY.test(words) ? [] : findOccurrences(text, words))),
  ]
  const rest = blankSpans(text, explained)
  const warnings = read
    ? grammar.warnings.filter(
        (warning) =>
          standing.includes(warning) ||
          mayGovern(text, warning, known) ||
          rest.slice(warning.start, warning.end).trim(),
      )
    : findUnreadWords(rest, wording)
  // Whatever rests on the model's word alone is flagged: it may have missed a negation, or taken a remark for a term.
  if (found.some((entity) => !known.includes(entity)) || !isDeepStrictEqual(draft, order)) {
    const message = modelText.formatIn(wording, { code: 'readByModel' })
    warnings.push({ code: 'ambiguous', message, start: 0, end: text.length })
  }
  const link = warnings.length || read?.quoteOnly ? intentLink(text) : writeLink(draft)
  return { ...grammar, request: { ...read, kind: 'trade', orders: [draft] }, entities, warnings, link }
}

/** Words among the fields, or just before one, may make a remark of it: "sell ETH because it hit $3000". */
function mayGovern(text: string, words: Span, entities: Entity[]): boolean {
  const following = entities.filter(({ start }) => start >= words.end)
  const isAmong = following.length > 0 && following.length < entities.length
  return isAmong || following.some(({ start }) => !text.slice(words.end, start).trim())
}

function getTrade(entities: Entity[], statedSide: Side | undefined): Partial<Draft> {
  const [size, sell, buy, network] = ['amount', 'sell', 'buy', 'chain'].map((role) =>
    entities.find((entity) => getRole(entity) === role),
  )
  const chain = CHAIN_SLUGS.find((slug) => slug === network?.value)
  const tokens = entities.filter((entity) => entity === sell || entity === buy)
  const measured = tokens.find(({ start }) => size && start >= size.end) ?? tokens.at(-1)
  return {
    ...(sell && { sellToken: sell.value }),
    ...(buy && { buyToken: buy.value }),
    ...(chain && { chain }),
    ...(size && {
      amount: size.value,
      amountUnit: size.type === 'usdAmount' ? 'usd' : size.type === 'percentAmount' ? 'percent' : 'token',
      amountSide: statedSide ?? (buy && measured === buy ? 'buy' : 'sell'),
    }),
  }
}

function blankSpans(text: string, spans: Span[]): string {
  return spans.reduce((rest, { start, end }) => rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end), text)
}

/** A warning for each run of words that is left in `rest`. */
function findUnreadWords(rest: string, wording: Wording): WordedWarning[] {
  return [...rest.matchAll(/\S+( \S+)*/g)]
    .filter(([words]) => /[\p{L}\p{N}]/u.test(words))
    .map(({ 0: words, index: start }) => ({
      code: 'unread_words',
      message: modelText.formatIn(wording, { code: 'wordsLeft', params: { words: quoted(words) } }),
      start,
      end: start + words.length,
    }))
}
