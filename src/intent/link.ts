import { parseAddress } from '../market/address.ts'
import { CHAIN_SLUGS, type ChainSlug, NETWORKS, networkBySlug } from '../market/networks.ts'
import { isLess, parseRatio, ratio } from '../market/ratio.ts'
import { symbolKey } from '../market/symbol-key.ts'
import { isTooLarge } from '../market/typed-number.ts'
import {
  type Draft,
  type FormOptions,
  MAX_UINT32,
  type OrderType,
  otherSide,
  type Side,
  withoutAbsent,
} from './draft.ts'
import { impliedPrice } from './implied-price.ts'
import { type LinkProblem, LinkQuery, linkProblem } from './link-query.ts'
import { quoted } from './quoted.ts'
import { MAX_TEXT_LENGTH } from './reading.ts'
import { parsePastedRecipient } from './recipient.ts'

export interface TradeLink {
  draft: Draft
  options: FormOptions
  intent?: string
  /** One for each part of the link that cannot be honoured. */
  problems: LinkProblem[]
}

const PAGES = { market: 'swap', limit: 'limit', twap: 'advanced' } as const
const PAGE_TYPES = new Map<string, OrderType>([
  ['swap', 'market'],
  ['limit', 'limit'],
  ['limit-orders', 'limit'],
  ['advanced', 'twap'],
  ['advanced-orders', 'twap'],
  ['twap', 'twap'],
])
const SIDES = ['sell', 'buy'] as const
const UNITS = ['token', 'usd', 'percent'] as const
/** Each unit has its own key, so that an app which knows only `sellAmount` never takes dollars for tokens. */
const AMOUNT_KEYS = { token: 'Amount', usd: 'Usd', percent: 'Percent' } as const
/** The fields that a link does not write under their own names. */
const PLACED = new Set(['type', 'chain', 'sellToken', 'buyToken', 'amount', 'amountSide', 'amountUnit'])
/**
 * Older releases ignore keys that they do not know, and would open a plain order in place of one with these. They do
 * refuse a page that they do not know, so such a link has this before its page.
 */
const VERSION_2 = 'v2'
const VERSION_2_KEYS = [
  'buyChain',
  'except',
  'underUsd',
  'keep',
  'priceOffsetBps',
  'startsInSeconds',
  'expiresAt',
] as const

export function intentLink(text: string): string {
  return `/#/?${new URLSearchParams({ intent: text }).toString().replaceAll('+', '%20')}`
}

export function writeLink(draft: Draft, options?: FormOptions): string {
  const { type, chain, sellToken, buyToken, amount, amountSide, amountUnit } = draft
  const version = VERSION_2_KEYS.some((key) => draft[key] !== undefined) && VERSION_2
  let link = ['/#', chain && networkBySlug(chain).id, version, PAGES[type]].filter(Boolean).join('/')
  if (sellToken || buyToken) link += `/${encodeURIComponent(sellToken || '_')}`
  if (buyToken) link += `/${encodeURIComponent(buyToken)}`

  let query = ''
  const add = (key: string, value: Draft[keyof Draft] | boolean) => {
    if (value !== undefined) query += `${query ? '&' : '?'}${key}=${encodeURIComponent(String(value))}`
  }
  if (amount) add(`${amountSide ?? 'sell'}${AMOUNT_KEYS[amountUnit ?? 'token']}`, amount)
  else {
    add('orderKind', amountSide)
    add('amountUnit', amountUnit)
  }
  // Sorted, so that equal drafts give equal links.
  const terms: Draft & FormOptions = options ? { ...draft, ...options } : draft
  const keys = (Object.keys(terms) as (keyof typeof terms)[]).filter((key) => !PLACED.has(key))
  for (const key of keys.length > 1 ? keys.sort() : keys) add(key, terms[key])
  return link + query
}

export function readLink({ search, hash }: { search: string; hash: string }): TradeLink {
  const [path = '', ...hashQuery] = hash.replace(/^#/, '').split('?')
  const query = new LinkQuery(hashQuery.join('?'), search)
  const intent = parseIntent(query)
  const trade = parseTrade(path.split('/').filter(Boolean).map(decode), query)
  return { draft: { type: 'market' }, options: {}, ...trade, ...(intent && { intent }), problems: query.problems }
}

function parseIntent(query: LinkQuery): string | undefined {
  const text = query.text('intent')
  if (text && text.length > MAX_TEXT_LENGTH) {
    query.problems.push(linkProblem('sentenceCut', { most: MAX_TEXT_LENGTH }))
  }
  return text?.slice(0, MAX_TEXT_LENGTH)
}

/** Undefined where the network or page is not ours: the same symbols elsewhere would be another trade. */
function parseTrade(path: string[], query: LinkQuery): Pick<TradeLink, 'draft' | 'options'> | undefined {
  const { problems } = query
  const chainName = /^\d+$/.test(path[0] ?? '') ? path.shift() : query.text('chain')
  const chain = chainName === undefined ? undefined : findChain(chainName)
  if (chainName !== undefined && !chain) {
    problems.push(linkProblem('unknownNetwork', { text: quoted(chainName) }))
    return undefined
  }
  if (path[0] === VERSION_2) path.shift()
  const page = path.shift() ?? 'swap'
  const type = PAGE_TYPES.get(page.toLowerCase())
  if (!type) {
    problems.push(linkProblem('unknownPage', { text: quoted(page) }))
    return { draft: withoutAbsent({ type: 'market', chain }), options: {} }
  }
  if (type === 'market' && path[0] === 'hooks') {
    path.shift()
    problems.push(linkProblem('hooks'))
  }
  if (path.length > 2) problems.push(linkProblem('unreadEnd', { text: quoted(path.slice(2).join('/')) }))

  const { buyChain, isElsewhere } = parseDestination(query, chain)

  const { recipient, recipientChain } = parseRecipient(query, buyChain ?? chain)
  const draft: Draft = {
    type,
    chain: chain ?? (buyChain ? undefined : recipientChain),
    sellToken: parseToken(path[0], problems),
    buyToken: isElsewhere ? undefined : parseToken(path[1], problems),
    ...parsePrice(query),
    ...parseAmount(query, type),
    recipient,
    slippageBps: query.integer('slippageBps', 0, 10_000),
    expirySeconds: query.integer('expirySeconds', 1, MAX_UINT32),
    parts: query.integer('parts', 1, MAX_UINT32),
    intervalSeconds: query.integer('intervalSeconds', 1, MAX_UINT32),
    durationSeconds: query.integer('durationSeconds', 1, MAX_UINT32),
    buyChain,
    except: parseExcept(query),
    underUsd: query.decimal('underUsd'),
    keep: query.decimal('keep'),
    priceOffsetBps: query.integer('priceOffsetBps', -9_999, MAX_UINT32),
    startsInSeconds: query.integer('startsInSeconds', 1, MAX_UINT32),
    startsAt: query.integer('startsAt', 0, MAX_UINT32),
    expiresAt: query.integer('expiresAt', 0, MAX_UINT32),
  }
  const options: FormOptions = {
    fillOrKill: query.choice('fillOrKill', ['true', 'false']) === 'true' || undefined,
    offsetFrom: query.decimal('offsetFrom'),
    protectionBps: query.integer('protectionBps', 0, 10_000),
    recipientChain,
  }
  return { draft: withoutAbsent(draft), options: withoutAbsent(options) }
}

/** CoW Swap writes `targetChainId`. On a network that `isElsewhere` than ours, the token to buy would be another. */
function parseDestination(
  query: LinkQuery,
  chain: ChainSlug | undefined,
): { buyChain?: ChainSlug; isElsewhere?: true } {
  const own = query.text('buyChain')
  const name = own ?? query.text('targetChainId')
  if (name === undefined) return {}
  const buyChain = findChain(name)
  if (buyChain) return own || buyChain !== chain ? { buyChain } : {}
  query.problems.push(linkProblem('unknownDestination', { text: quoted(name) }))
  return { isElsewhere: true }
}

function findChain(name: string): ChainSlug | undefined {
  const key = name.toLowerCase().replace(/_chain$/, '')
  return NETWORKS.find(({ id, slug, cow }) => [String(id), slug, cow?.apiPath].includes(key))?.slug
}

function parseToken(name: string | undefined, problems: LinkProblem[]): string | undefined {
  if (!name || name === '_') return undefined
  const isAddress = /^0x([0-9a-f]{4}|.{20})/i.test(name)
  const token = isAddress ? parseAddress(name) : /^[^\p{C}]{1,32}$/u.exec(symbolKey(name))?.[0]
  if (!token) problems.push(linkProblem('badToken', { text: quoted(name) }))
  return token
}

function parseExcept(query: LinkQuery): string[] | undefined {
  const names = query.text('except')?.split(',') ?? []
  const tokens = names.flatMap((name) => parseToken(name.trim(), query.problems) ?? [])
  return tokens.length > 0 ? tokens : undefined
}

function parseRecipient(
  query: LinkQuery,
  chain: ChainSlug | undefined,
): Pick<Draft & FormOptions, 'recipient' | 'recipientChain'> {
  const pasted = query.parsed('recipient', {
    key: query.text('recipient') ? 'recipient' : 'recipientAddress',
    parse: (text) => parsePastedRecipient(text, chain),
    explain: (params) => linkProblem('notRecipient', params),
  })
  if (pasted?.mismatch) query.problems.push(linkProblem('recipientLeftOut', { reason: pasted.mismatch }))
  if (!pasted || pasted.mismatch) return {}
  const recipientChain = pasted.recipientChain ?? query.choice('recipientChain', CHAIN_SLUGS)
  return { recipient: pasted.recipient, recipientChain }
}

function parsePrice(query: LinkQuery): Partial<Draft> {
  const problemsBefore = query.problems.length
  const limitPrice = query.decimal('limitPrice')
  const of = query.choice('limitPriceOf', SIDES)
  const unit = query.choice('limitPriceUnit', ['token', 'usd'])
  if (query.problems.length > problemsBefore) return {}
  if (!limitPrice) return { limitPriceOf: of, limitPriceUnit: unit }
  return { limitPrice, limitPriceOf: of ?? 'sell', limitPriceUnit: unit ?? 'token' }
}

function parseAmount(query: LinkQuery, type: OrderType): Partial<Draft> {
  const kind = query.choice('orderKind', SIDES)
  const [sell, buy] = SIDES.map((side) => parseSideAmount(query, side))
  const stated = kind === 'buy' ? (buy ?? sell) : (sell ?? buy)
  if (!stated) return { amountSide: kind, amountUnit: query.choice('amountUnit', UNITS) }

  // On a swap page the second amount is only the estimate that its author saw.
  const other = otherSide(stated.amountSide) === 'buy' ? buy : sell
  if (type !== 'limit' || !other) return stated
  if (stated.amountUnit !== 'token' || other.amountUnit !== 'token' || query.text('limitPrice')) {
    query.problems.push(linkProblem('secondAmount', { field: linkProblem(`field.${other.amountSide}Amount`) }))
    return stated
  }
  const limitPrice = impliedPrice(stated.amount, other.amount, stated.amountSide)
  if (isTooLarge(limitPrice)) {
    query.problems.push(linkProblem('priceTooLarge'))
    return stated
  }
  return { ...stated, limitPrice, limitPriceOf: stated.amountSide, limitPriceUnit: 'token' }
}

function parseSideAmount(query: LinkQuery, amountSide: Side) {
  const [stated, another] = UNITS.flatMap((amountUnit) => {
    const amount = query.decimal(`${amountSide}Amount`, `${amountSide}${AMOUNT_KEYS[amountUnit]}`)
    return amount ? [{ amount, amountUnit, amountSide }] : []
  })
  if (another) query.problems.push(linkProblem('twoUnits', { field: linkProblem(`field.${amountSide}Amount`) }))
  else if (stated?.amountUnit === 'percent' && isLess(ratio(100n), parseRatio(stated.amount))) {
    query.problems.push(linkProblem('overBalance'))
  } else return stated
  return undefined
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
