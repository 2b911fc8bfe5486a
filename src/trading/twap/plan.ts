import { networkById } from '../../market/networks.ts'
import { message } from '../message.ts'
import type { OrderTerms } from '../order/order.ts'
import type { Proposal } from '../order/proposal.ts'
import type { Pair } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import { type Payer, planFunding, type Step } from '../wallet/plan.ts'
import { notDeployed } from './not-deployed.ts'
import type { PlacedSchedule } from './placed-schedule.ts'
import type { Schedule } from './schedule.ts'

export interface SignPartStep {
  type: 'signPart'
  terms: OrderTerms
  schedule: Schedule
  index: number
}

export type SafeStep =
  { type: 'setFallbackHandler' | 'setDomainVerifier' } | { type: 'createTwap'; terms: OrderTerms; schedule: Schedule }

export function planTwap({ terms, schedule }: Proposal, payer: Payer): Step[] {
  if (!schedule) throw new TypeError('A TWAP proposal has a schedule.')
  const funding = planFunding(terms, payer)
  if (!payer.isContract) {
    return [
      ...funding,
      ...partSteps(
        terms,
        schedule,
        Array.from({ length: schedule.parts }, (_, index) => index),
      ),
    ]
  }
  if (!payer.safe || !payer.canBatch) {
    throw new TradeError(message('cannotRunSchedule'))
  }
  if (payer.safe.missingContract) throw notDeployed(payer.safe.missingContract, networkById(terms.sellToken.chainId))
  const setUp: SafeStep[] = []
  if (!payer.safe.hasHandler) setUp.push({ type: 'setFallbackHandler' })
  if (!payer.safe.hasVerifier) setUp.push({ type: 'setDomainVerifier' })
  return [{ type: 'batch', steps: [...setUp, ...funding, { type: 'createTwap', terms, schedule }] }]
}

/** For a schedule whose signing stopped halfway. */
export function planRemainingParts(
  placed: PlacedSchedule,
  pair: Pair,
  indexes: readonly number[],
  payer: Payer,
): Step[] {
  const count = BigInt(indexes.length)
  const terms: OrderTerms = {
    ...pair,
    kind: 'sell',
    sellAmount: placed.partSellAmount * count,
    buyAmount: placed.partBuyAmount * count,
    receiver: placed.receiver,
    partiallyFillable: false,
    validForSeconds: placed.parts * placed.intervalSeconds,
    details: { orderClass: 'twap' },
  }
  return [...planFunding(terms, payer), ...partSteps(terms, { ...placed, startsAt: placed.start }, indexes)]
}

function partSteps(terms: OrderTerms, schedule: Schedule, indexes: readonly number[]): SignPartStep[] {
  return indexes.map((index) => ({ type: 'signPart', terms, schedule, index }))
}
