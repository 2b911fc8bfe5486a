import { networkById } from '../../market/networks.ts'
import { batchSteps } from '../order/batch-steps.ts'
import type { OrderTerms } from '../order/order.ts'
import type { Payer } from '../order/payer.ts'
import { planFunding } from '../order/plan-steps.ts'
import type { Proposal, Schedule } from '../order/proposal.ts'
import type { SafeStep, SignPartStep, Step } from '../order/steps.ts'
import type { Pair } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import { notDeployed } from './not-deployed.ts'
import type { PlacedSchedule } from './placed-schedule.ts'
import { message } from './schedule-message.ts'

export function planTwap({ terms, schedule }: Proposal, payer: Payer, funding = planFunding([terms], payer)): Step[] {
  if (!schedule) throw new TypeError('A TWAP proposal has a schedule.')
  if (!payer.isContract) return [...funding, ...partSteps(terms, schedule, [...Array(schedule.parts).keys()])]
  // A schedule has no separate steps to fall back on, so an earlier refusal to batch does not count.
  if (!payer.safe || !(payer.canBatch || payer.batchOffer)) throw new TradeError(message('cannotRunSchedule'))
  if (payer.safe.missingContract) throw notDeployed(payer.safe.missingContract, networkById(terms.sellToken.chainId))
  const setUp: SafeStep[] = []
  if (!payer.safe.hasHandler) setUp.push({ type: 'setFallbackHandler' })
  if (!payer.safe.hasVerifier) setUp.push({ type: 'setDomainVerifier' })
  return [{ type: 'batch', steps: [...setUp, ...funding, { type: 'createTwap', terms, schedule }] }]
}

/** For a schedule whose signing stopped halfway. */
export function planRemainingParts(
  placed: PlacedSchedule,
  { pair, indexes, payer }: { pair: Pair; indexes: readonly number[]; payer: Payer },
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
  const parts = partSteps(terms, { ...placed, startsAt: placed.start }, indexes)
  return batchSteps([...planFunding([terms], payer), ...parts], payer)
}

function partSteps(terms: OrderTerms, schedule: Schedule, indexes: readonly number[]): SignPartStep[] {
  return indexes.map((index) => ({ type: 'signPart', terms, schedule, index }))
}
