import type { ChainSlug } from '../../../../market/networks.ts'
import { networkBySlug } from '../../../../market/networks.ts'
import { parseRatio, ratio, times, toDecimal } from '../../../../market/ratio.ts'
import type { Coded } from '../../../../messages/coded.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import { getDecimal, getSymbol, spanning, type Term } from '../../../engine/term.ts'
import type { Meaning } from '../../../meaning.ts'
import { nearSymbols } from '../suggest.ts'
import { type Doubt, label } from './doubt.ts'

// Meanings that a few words settle, and that leave the rest of the sentence as it was typed.

/** More slippage than this is not to be one tap away. */
const MOST_LIKELY_PERCENT = 10

const edit = (name: Coded, ...texts: string[]): Meaning => ({ label: name, texts })

const putWord = (doubt: Doubt, word: string) => edit(label('choice.use', { word }), doubt.replace(word))
const sayWord = (doubt: Doubt, word: string) => edit(label('choice.say', { word }), doubt.replace(word))

export const offerNearSymbols = (doubt: Doubt) => nearSymbols(doubt.raw()).map((symbol) => putWord(doubt, symbol))

export const offerStablecoins = (doubt: Doubt) =>
  (/^(eur|€)/i.test(doubt.raw()) ? ['EURC', 'USDC'] : ['USDC', 'USDT']).map((symbol) => putWord(doubt, symbol))

export const offerOwnVenue = (doubt: Doubt) => [edit(label('choice.ownVenue'), doubt.replace(''))]

export const offerWord = (doubt: Doubt) => [sayWord(doubt, doubt.raw() === '2' ? 'to' : 'for')]

export const offerSwap = (doubt: Doubt) => [sayWord(doubt, 'swap')]

export const offerOnce = (doubt: Doubt) => [edit(label('choice.once'), doubt.replace('when'))]

export const offerDollars = (doubt: Doubt) => [putWord(doubt, `$${doubt.raw()}`)]

export function offerSlippageUnits(doubt: Doubt): Meaning[] {
  return [...(Number(doubt.raw()) > MOST_LIKELY_PERCENT ? [] : [`${doubt.raw()}%`]), `${doubt.raw()} bps`].map(
    (value) => putWord(doubt, value),
  )
}

export function offerSlippage(doubt: Doubt): Meaning[] {
  return [edit(label('choice.slippage', { value: doubt.raw() }), doubt.insertAfter(doubt.span, 'slippage'))]
}

/** `1,500` as 1500 and as 1.5. */
export function offerNumbers(doubt: Doubt): Meaning[] {
  const [number, whole, fraction] = /(\d*)[.,](\d+)/.exec(doubt.raw()) ?? []
  if (!number) return []
  // A fourth decimal shows that the mark does not group thousands.
  const decimal = `${whole || 0}.${fraction}`.replace(/\.?0+$/, '').replace(/\.\d{3}$/, '$&0')
  const space = whole ? '' : ' '
  return [`${whole}${fraction}`, decimal].map((value) =>
    edit(label('choice.use', { word: value }), doubt.replace(doubt.raw().replace(number, () => space + value))),
  )
}

/** `half ETH`. */
export function offerFraction(doubt: Doubt): Meaning[] {
  const { quantity } = doubt
  const token = getSymbol(doubt.beside(quantity, 1))
  if (!quantity || !token) return []
  const percent = getDecimal(quantity)
  const amount = toDecimal(times(parseRatio(percent), ratio(1n, 100n)), 4)
  return [
    edit(label('choice.use', { word: `${amount} ${token}` }), doubt.replace(amount)),
    edit(label('choice.ofBalance', { percent }), doubt.insertAfter(quantity, 'of my')),
  ]
}

/** `put 100 USDC into Aave`, `buy ETH using 1inch`, `close my BTC position`. */
export function offerTokenOrVenue(doubt: Doubt): Meaning[] {
  const [name] = doubt.within
  const lead = doubt.beside(name, -1)
  if (!name || !lead) return []
  const symbol = getSymbol(fits(name, 'balance') ? lead : name)
  const asToken = (...texts: string[]) => (symbol ? [edit(label('choice.token', { symbol }), ...texts)] : [])
  if (fits(name, 'balance')) return contains(doubt.terms, 'slash') ? [] : asToken(doubt.replace('balance'))
  if (fits(lead, 'to|in|for')) return asToken(doubt.replace(symbol ?? ''), doubt.replace(`$${symbol}`))
  const span = spanning(lead, name)
  const isVenue = fits(name, 'venue') && fits(lead, 'with|from') && contains(doubt.terms, '.buy|.sell|.swap')
  return isVenue ? [edit(label('choice.ownVenue'), doubt.replace('', span))] : []
}

export function offerTokenOrNetwork(doubt: Doubt): Meaning[] {
  const [name] = doubt.within
  const [lead, symbol, chain] = [doubt.beside(name, -1), getSymbol(name), name?.roles.get('chain')]
  if (!name || !lead || !symbol || !chain) return []
  const network = networkBySlug(chain as ChainSlug).name
  return [
    edit(label('choice.token', { symbol }), doubt.replace(`for ${symbol}`, spanning(lead, name))),
    edit(label('choice.network', { network }), doubt.replace(network)),
  ]
}

/** `USDC (0x…)`, where the address is another token's. */
export function offerSymbolOrAddress(doubt: Doubt): Meaning[] {
  const closes = doubt.text[doubt.span.end] === ')' ? 1 : 0
  const span = { start: doubt.span.start, end: doubt.span.end + closes }
  return doubt.within
    .filter((term) => fits(term, 'token|address'))
    .map((term) => ({
      ...edit(label('choice.use', { word: doubt.raw(term) }), doubt.replace(doubt.raw(term), span)),
      drops: span,
    }))
}

/** `buy 1 ETH for 0x…`. */
export function offerRecipient(doubt: Doubt): Meaning[] {
  const address = doubt.beside(doubt.within.at(-1), 1)
  if (!address || !fits(address, 'address|ens') || doubt.within.length > 1) return []
  const span = spanning(doubt.span, address)
  const recipient = doubt.raw(address)
  return [
    {
      ...edit(label('choice.recipient', { recipient }), doubt.replace(`and send it to ${recipient}`, span)),
      drops: span,
    },
  ]
}

/** Two values for one field: either takes the other's place. */
export function offerEitherValue(doubt: Doubt): Meaning[] {
  const roles = doubt.within.flatMap((term) => [...term.roles.keys()])
  const isAlike = (term: Term) => term.end <= doubt.span.start && roles.some((role) => term.roles.has(role))
  const earlier = doubt.reading.entities.findLast(({ start }) =>
    doubt.terms.some((term) => term.start === start && isAlike(term)),
  )
  if (!earlier) return []
  const later = edit(label('choice.use', { word: doubt.raw() }), doubt.replace(doubt.raw(), earlier))
  return [putWord(doubt, earlier.raw), { ...later, drops: earlier }]
}

export function offerLastOrder(doubt: Doubt): Meaning[] {
  const { request } = doubt.reading
  if (request.kind !== 'cancel') return []
  const { tokens = [], type, side, chain } = request
  const kind = [tokens.join('/'), type, side].filter(Boolean).join(' ')
  const write = (which: string, noun: string) =>
    ['cancel', which, kind, noun, chain && `on ${networkBySlug(chain).name}`].filter(Boolean).join(' ')
  return [
    edit(label('choice.lastOrder'), write('my last', 'order')),
    edit(label('choice.allOrders'), write('all my', 'orders')),
  ].map((meaning) => ({ ...meaning, drops: doubt.span }))
}

export function offerEachPrice(doubt: Doubt): Meaning[] {
  const first = doubt.reading.entities.find(({ type }) => type === 'token')
  if (!first) return []
  const both = spanning(first, doubt.span)
  return [first, doubt.span].map((name) => ({
    ...edit(label('choice.use', { word: doubt.raw(name) }), doubt.replace(doubt.raw(name), both)),
    drops: both,
  }))
}
