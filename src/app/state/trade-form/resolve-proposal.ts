import { exactAmount, shortAmount } from '../../../market/amounts.ts'
import { networkById } from '../../../market/networks.ts'
import type { Proposal, ProposalInput } from '../../../trading/order/proposal.ts'
import { proposeSwap } from '../../../trading/order/swap.ts'
import { proposeWrap } from '../../../trading/order/wrap.ts'
import type { Quote } from '../../../trading/quote.ts'
import { spendable } from '../../../trading/stated-amount.ts'
import { wrapDirection } from '../../../trading/trade.ts'
import type { Payer } from '../../../trading/wallet/plan.ts'
import { type Answer, Obstacle, required } from './obstacle.ts'

/** What each order type cannot honour. It is refused rather than dropped. */
const FOREIGN_FIELDS = {
  market: ['limitPrice', 'parts', 'intervalSeconds', 'durationSeconds', 'startsAt', 'protectionBps'],
  limit: ['slippageBps', 'parts', 'intervalSeconds', 'durationSeconds', 'startsAt', 'protectionBps'],
  twap: ['expirySeconds'],
} as const

const FIELD_NAMES = {
  limitPrice: 'a limit price',
  parts: 'a number of parts',
  intervalSeconds: 'an interval',
  durationSeconds: 'a duration',
  startsAt: 'a start time',
  protectionBps: 'price protection',
  slippageBps: 'slippage',
  expirySeconds: 'a deadline',
}

export function foreignFields({ draft, options }: Pick<ProposalInput, 'draft' | 'options'>) {
  const stated = { ...draft, ...options }
  return FOREIGN_FIELDS[draft.type].filter((field) => stated[field] !== undefined)
}

export function resolveProposal(input: Omit<ProposalInput, 'quote'>, quote: Answer<Quote>): Proposal {
  const { draft, trade } = input
  const [foreign] = foreignFields(input)
  if (foreign)
    throw new Obstacle('refused', `This kind of order cannot have ${FIELD_NAMES[foreign]}. Remove it to go on.`)
  if (draft.type !== 'market')
    throw new Obstacle('refused', 'This page places swaps only, not limit or scheduled orders.')
  const direction = wrapDirection(trade)
  if (direction) return proposeWrap(direction, trade)
  return proposeSwap({ ...input, quote: required(quote, 'Getting a quote…') })
}

/** The orderbook accepts an order that cannot be paid for, so the page must refuse it. */
export function checkFunds({ terms }: Proposal, { funds, isContract }: Payer): void {
  const { sellToken, sellAmount, kind } = terms
  if (sellAmount > funds.balance) {
    const needs = `${kind === 'buy' ? 'up to ' : ''}${shortAmount(sellAmount, sellToken, 'up')}`
    const where = networkById(sellToken.chainId).name
    const holds = exactAmount(funds.balance, sellToken)
    throw new Obstacle(
      'refused',
      `Not enough ${sellToken.symbol}: this needs ${needs} and your balance on ${where} is ${holds}.`,
    )
  }
  const most = spendable(funds.balance, sellToken)
  if (sellAmount > most && !isContract) {
    throw new Obstacle(
      'refused',
      `Keep some ${sellToken.symbol} for network fees: you can sell up to ${exactAmount(most, sellToken)}.`,
    )
  }
}
