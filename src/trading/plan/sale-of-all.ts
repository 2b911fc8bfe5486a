import type { OrderDraft } from '../../intent/request.ts'
import { isLess, parseRatio, type Ratio } from '../../market/ratio.ts'
import { getCandidates } from '../../market/resolve-token.ts'
import { symbolKey } from '../../market/symbol-key.ts'
import { isNative, type Token } from '../../market/tokens.ts'
import type { Message } from '../message.ts'
import { getGuards } from '../order/guards.ts'
import { valueTwice } from '../order/valuation.ts'
import type { ValuedHolding } from '../tokens/portfolio.ts'
import { isTransient } from '../trade-error.ts'
import type { Facts } from './facts.ts'
import { lookUpToken } from './look-up-token.ts'
import { prepareOrder } from './prepare-order.ts'

/** The guards that are about one holding, and not about the terms that all of a sale's orders share. */
const HOLDING_GUARDS = ['costs', 'loss', 'unknownLoss', 'sellToken']

export type ReasonToKeep =
  { code: 'doubtful'; problem: Message } | { code: 'worthUnknown' } | { code: 'notDust'; worth: Ratio; most: Ratio }

/** `holdings` has the most valuable first. The native coin goes last, because it pays for the others' approvals. */
export function sortForSale(holdings: readonly ValuedHolding[], isDust: boolean): ValuedHolding[] {
  const sorted = isDust ? [...holdings].reverse() : [...holdings]
  return sorted.sort((a, b) => Number(isNative(a.token)) - Number(isNative(b.token)))
}

/** A name that several tokens go by, such as BTC, keeps them all. */
export function isExcepted(token: Token, except: readonly string[], facts: Facts): boolean {
  return except.some((name) => {
    const lookup = lookUpToken(facts, name)
    const named = lookup.status === 'found' || lookup.status === 'ambiguous' ? getCandidates(lookup) : []
    return symbolKey(name) === symbolKey(token.symbol) || named.some(({ address }) => address === token.address)
  })
}

/** Why one holding stays out of a sale of everything: by the orderbook's quote, never by the price feed. None until that has come. */
export function findReasonToKeep(
  draft: OrderDraft,
  underUsd: string | undefined,
  facts: Facts,
): ReasonToKeep | undefined {
  const { tokens, proposal, obstacle, prices: quotedPrices } = prepareOrder(draft, facts)
  if (!tokens.buy) return undefined
  if (obstacle?.kind === 'refused' && !isTransient(obstacle.cause))
    return { code: 'doubtful', problem: obstacle.problem }
  // A wrap has no quote to bring its prices.
  const prices = quotedPrices ?? (proposal && underUsd ? facts.get('prices', tokens).data : undefined)
  if (!proposal || !prices) return undefined

  const valuations = valueTwice(proposal, prices, {})
  if (underUsd) {
    const [worth, most] = [valuations.valuation?.sold, parseRatio(underUsd)]
    if (!worth) return { code: 'worthUnknown' }
    if (!isLess(worth, most)) return { code: 'notDust', worth, most }
  }
  const doubt = getGuards({ deployment: facts.deployment, proposal, ...valuations }).find(
    ({ id, level }) => level !== 'warn' && HOLDING_GUARDS.includes(id),
  )
  return doubt && { code: 'doubtful', problem: doubt.message }
}
