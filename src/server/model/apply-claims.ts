import { isDeepStrictEqual } from 'node:util'
import type { Draft, Side } from '../../intent/draft.ts'
import { intentLink, writeLink } from '../../intent/link.ts'
import { quoted } from '../../intent/quoted.ts'
import type { Entity, Reading, Span, WordedWarning } from '../../intent/reading.ts'
import { CHAIN_SLUGS } from '../../market/networks.ts'
import type { Claims } from './claims.ts'
import { findOccurrences, findQuote, getRole, overlaps } from './find-quote.ts'

const NOTHING_READ = { entities: [], draft: { type: 'market' }, warnings: [] } as const

/** A number, an address or a name that could be a recipient is never mere courtesy. */
const WEIGHTY = /\p{N}|\.eth\b/iu

/** Other warnings say what Plainswap will not do, which no second reading changes. */
export function needsModel(reading: Reading): boolean {
  return reading.intent === 'unknown' || reading.warnings.some(({ code }) => code === 'unread_words')
}

/** The grammar's reading of `text`, completed by those of a model's claims that the text bears out. */
export function applyClaims(text: string, grammar: Reading, claims: Claims): Reading {
  if (!needsModel(grammar)) return grammar
  const base = grammar.intent === 'swap' ? grammar : NOTHING_READ
  const known: Entity[] = [...base.entities]
  const standing = base.warnings.filter(({ code }) => code !== 'unread_words')
  // The rest is what the grammar set aside, such as the 10% of "ETH fell 10%".
  const open =
    grammar.intent === 'swap'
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
  const { sellToken, buyToken, chain, amount, amountUnit, amountSide, ...terms }: Draft = base.draft
  const trade = getTrade(entities, claims.amountSide ?? amountSide)
  const draft = { ...terms, ...trade }
  const contradicts = Object.entries(base.draft).some(([field, value]) => draft[field as keyof Draft] !== value)
  // A price or schedule hangs on the sides as read.
  if (contradicts && draft.type !== 'market') return grammar
  if (draft.sellToken && draft.sellToken === draft.buyToken) return grammar

  const filler = (isSound && claims.filler) || []
  const explained = [
    ...entities,
    ...filler.flatMap((words) => (WEIGHTY.test(words) ? [] : findOccurrences(text, words))),
  ]
  const rest = blankSpans(text, explained)
  const warnings =
    grammar.intent === 'swap'
      ? grammar.warnings.filter(
          (warning) =>
            standing.includes(warning) ||
            mayGovern(text, warning, known) ||
            rest.slice(warning.start, warning.end).trim(),
        )
      : findUnreadWords(rest)
  // Whatever rests on the model's word alone is flagged: it may have missed a negation, or taken a remark for a term.
  if (found.some((entity) => !known.includes(entity)) || !isDeepStrictEqual(draft, base.draft)) {
    const message = 'A language model read this sentence, and may have it wrong. Check each part of the trade.'
    warnings.push({ code: 'ambiguous', message, start: 0, end: text.length })
  }
  return { intent: 'swap', entities, draft, warnings, link: warnings.length ? intentLink(text) : writeLink(draft) }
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
function findUnreadWords(rest: string): WordedWarning[] {
  return [...rest.matchAll(/\S+( \S+)*/g)]
    .filter(([words]) => /[\p{L}\p{N}]/u.test(words))
    .map(({ 0: words, index: start }) => ({
      code: 'unread_words',
      message: `${quoted(words)} was not understood, and is not part of the trade.`,
      start,
      end: start + words.length,
    }))
}
