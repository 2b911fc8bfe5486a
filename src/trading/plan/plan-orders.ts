import { asErc20 } from '../../market/tokens.ts'
import { message } from '../message.ts'
import { batchSteps } from '../order/batch-steps.ts'
import { checkDeposit, depositUsed } from '../order/bridge-terms.ts'
import { checkFunds } from '../order/check-funds.ts'
import type { Guard } from '../order/guard.ts'
import { getGuards } from '../order/guards.ts'
import { checkTimeLeft, getValidTo, type OrderTerms } from '../order/order.ts'
import type { OrderRules } from '../order/order-rules.ts'
import type { Payer } from '../order/payer.ts'
import { getPlacement, planFunding, sumSold } from '../order/plan-steps.ts'
import { isWrap, type Proposal } from '../order/proposal.ts'
import type { Step } from '../order/steps.ts'
import { type Valuation, valueTwice } from '../order/valuation.ts'
import type { Facts } from './facts.ts'
import { attempt, type Obstacle, required } from './obstacle.ts'
import type { PreparedOrder } from './prepare-order.ts'

/** All that review shows, and all that the wallet will be asked. */
export interface Plan {
  orders: (Proposal & { valuation?: Valuation })[]
  /** Absent until the account is known, and across networks until the quote is firm. */
  steps?: Step[]
  /** Present when the person decides whether its transactions go as one batch. */
  batchOffer?: { reason: NonNullable<Payer['batchOffer']>; isTaken: boolean }
  guards: Guard[]
}

export type ProposedOrder = PreparedOrder & { proposal: Proposal }

interface PaidOrder {
  proposal: Proposal
  rules: OrderRules
  payer: Payer
}

/** Review calls this too, for terms that it holds still while the quote moves on. */
export function planOrders(orders: readonly ProposedOrder[], facts: Omit<Facts, 'get'>) {
  const assessed = orders.map((order) => assess(order, facts))
  const guards = assessed.flatMap((order, index) =>
    // An answer to one order's guard must not count for another's.
    order.guards.map((guard) => (orders.length > 1 ? { ...guard, subject: `order ${index}` } : guard)),
  )
  const paid = orders.flatMap(({ proposal, rules, payer }) =>
    rules && payer.data ? [{ proposal, rules, payer: payer.data }] : [],
  )
  const isDry = orders.some(({ proposal: { terms } }) => terms.bridge && !terms.bridge.deposit)
  const steps = attempt(() => (paid.length === orders.length && !isDry ? planAllSteps(paid) : undefined))
  const plan: Plan = {
    orders: assessed.map(({ order }) => order),
    steps: steps.value,
    batchOffer: steps.value && getBatchOffer(paid),
    guards,
  }

  const block = guards.find(({ level }) => level === 'block')
  const isPricing = orders.some((order) => order.quoteRequest && arePricesPending(order))
  const obstacles: (Obstacle | undefined)[] = [
    block && { kind: 'refused', problem: block.message, guard: block.id },
    ...orders.map(({ proposal }) => attempt(() => checkTimeLeft(proposal.terms, facts.now)).obstacle),
    ...orders.map(({ proposal }) => attempt(() => checkFirmQuote(proposal.terms, facts)).obstacle),
    facts.owner && facts.account ? undefined : { kind: 'wallet', problem: message('connectToSign') },
    ...orders.map(({ payer }) => required(payer, message('checkingBalance')).obstacle),
    attempt(() => checkAllFunds(paid)).obstacle,
    steps.obstacle,
    isPricing ? { kind: 'waiting', problem: message('checkingPrices') } : undefined,
  ]
  return { plan, obstacle: obstacles.find(Boolean) }
}

function checkFirmQuote(terms: OrderTerms, { owner, account, now }: Omit<Facts, 'get'>): void {
  if (!terms.bridge?.deposit) return
  const address = checkDeposit(terms.bridge, { owner, validTo: getValidTo(terms, now) })
  if (account?.orders?.some(({ receiver }) => receiver === address)) throw depositUsed()
}

function arePricesPending({ prices, secondPrices }: PreparedOrder): boolean {
  return !prices || !secondPrices
}

function assess(order: ProposedOrder, { deployment, owner }: Omit<Facts, 'get'>) {
  const { proposal, draft, recipient, replaced, prices = {}, secondPrices = {} } = order
  const valuations = valueTwice(proposal, prices, secondPrices)
  const { recipientFromLink } = draft
  const input = { deployment, proposal, owner, replaced, recipientFromLink, recipientDoubt: recipient?.doubt }
  return {
    order: { ...proposal, valuation: valuations.valuation ?? valuations.secondValuation },
    guards: getGuards({ ...input, ...valuations }).filter(({ id }) => id !== 'unknownLoss' || !arePricesPending(order)),
  }
}

/** Orders that sell one token draw on one balance. */
function checkAllFunds(orders: readonly PaidOrder[]): void {
  const allTerms = orders.map(({ proposal }) => proposal.terms)
  for (const { proposal, payer } of orders) {
    const sharing = allTerms.filter(({ sellToken }) => sellToken.address === proposal.terms.sellToken.address)
    checkFunds({ ...proposal.terms, sellAmount: sumSold(sharing) }, payer)
  }
}

function getBatchOffer(orders: readonly PaidOrder[]): Plan['batchOffer'] {
  const payer = orders[0]?.payer
  if (!payer?.batchOffer) return undefined
  const countPrompts = (canBatch: boolean) =>
    planAllSteps(orders.map((order) => ({ ...order, payer: { ...order.payer, canBatch } }))).length
  return countPrompts(true) < countPrompts(false) ? { reason: payer.batchOffer, isTaken: payer.canBatch } : undefined
}

/** The first order that sells a token wraps and approves for all that do. */
function planAllSteps(orders: readonly PaidOrder[]): Step[] {
  const getSold = ({ proposal }: PaidOrder) => asErc20(proposal.terms.sellToken).address
  const onAllowance = orders.filter(
    ({ proposal, payer }) => !isWrap(proposal) && getPlacement(proposal.type, proposal.terms, payer) !== 'ethFlow',
  )
  const steps = orders.flatMap((order, index) => {
    const sharing = onAllowance.filter((other) => getSold(other) === getSold(order))
    // A permit covers its own order and no more.
    const payer = sharing.length > 1 ? { ...order.payer, permitDomain: null } : order.payer
    const funded = sharing[0] === order ? sharing.map(({ proposal }) => proposal.terms) : []
    const own = order.rules.planSteps(order.proposal, payer, planFunding(funded, payer))
    const position = { number: index + 1, count: orders.length }
    return orders.length > 1 ? own.map((step) => ('terms' in step ? { ...step, position } : step)) : own
  })
  return batchSteps(steps, { canBatch: orders.every(({ payer }) => payer.canBatch) })
}
