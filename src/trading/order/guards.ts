import { zeroAddress } from 'viem'
import { type Address, NATIVE_ADDRESS, sameAddress } from '../../market/address.ts'
import { exactAmount, formatBps, formatDollars } from '../../market/amounts.ts'
import { resolveToken } from '../../market/resolve-token.ts'
import { coreTokens, type Token } from '../../market/tokens.ts'
import type { Deployment } from '../deployment.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { tokenOn } from '../trade.ts'
import type { OrderTerms } from './order.ts'
import { isOpen } from './order-state.ts'
import type { Proposal } from './proposal.ts'
import { dollarsLost, type Valuation, type Valuations } from './valuation.ts'

/** What it takes to go on: nothing, a tick, a typed word, or it cannot be done. */
const LEVELS = ['warn', 'acknowledge', 'type', 'block'] as const

type GuardLevel = (typeof LEVELS)[number]

export interface Guard {
  id:
    | 'loss'
    | 'unknownLoss'
    | 'costs'
    | 'slippage'
    | 'price'
    | 'replacement'
    | 'repeat'
    | 'recipient'
    | 'sellToken'
    | 'buyToken'
  level: GuardLevel
  message: string
  /** What the answer is about, where the same guard can come again for another reason. */
  subject?: string
}

const LOSS_LADDER = [
  [2500, 'block'],
  [1000, 'type'],
  [300, 'warn'],
] as const

interface GuardInput extends Valuations {
  deployment: Deployment
  proposal: Proposal
  owner?: Address
  recipientFromLink?: boolean
  /** Why the address that a name gave may be nobody's on this network. */
  recipientDoubt?: string
  /** The order that the proposal replaces, as it stands now. */
  replaced?: PlacedOrder
}

/** Every reason to think twice about a proposal. */
export function getGuards(input: GuardInput): Guard[] {
  const { type, terms } = input.proposal
  if (type === 'wrap' || type === 'unwrap') return []
  return [
    valueGuard(input),
    ...(input.proposal.guards ?? []),
    slippageGuard(terms),
    replacementGuard(input),
    recipientGuard(input),
    tokenGuard('sellToken', terms.sellToken),
    tokenGuard('buyToken', terms.buyToken),
  ].filter((guard) => guard !== undefined)
}

export function onLadder(id: Guard['id'], bps: number, finding: string, remedy: string): Guard | undefined {
  const level = LOSS_LADDER.find(([from]) => bps >= from)?.[1]
  return (
    level && { id, level, message: level === 'block' ? `${finding} That is too much to sign here. ${remedy}` : finding }
  )
}

/** The second source can only add to what the first finds. */
function valueGuard({ valuation, secondValuation }: Valuations): Guard | undefined {
  const first = valuation ? lossGuard(valuation) : unknownLossGuard(!!secondValuation)
  const second = secondValuation && lossGuard(secondValuation)
  const strictness = (guard: Guard | undefined) => (guard ? LEVELS.indexOf(guard.level) : -1)
  if (!second) return first
  const message = `A second source of prices values this trade. ${second.message}`
  if (strictness(second) > strictness(first)) return { ...second, message }
  return first && !valuation ? { ...first, message: `${first.message} ${second.message}` } : first
}

function unknownLossGuard(hasSecond: boolean): Guard {
  const [level, finding] = hasSecond
    ? (['acknowledge', 'The orderbook has no dollar prices, so the price impact rests on a second source.'] as const)
    : (['type', 'Dollar prices are unavailable, so the price impact is unknown and could be nearly all.'] as const)
  return { id: 'unknownLoss', level, message: `${finding} Check the amounts yourself.` }
}

function lossGuard(valuation: Valuation): Guard | undefined {
  const { sold, received, costs, costBps, lossBps, impactBps } = valuation
  if (costBps > impactBps) {
    const finding = `Costs take ${formatDollars(costs)} (${formatBps(costBps)}) of this ${formatDollars(sold)} trade, and you get ${formatDollars(received)}.`
    return onLadder('costs', Math.max(costBps, lossBps), finding, 'Trade a larger amount.')
  }
  const finding = `You would lose ${formatDollars(dollarsLost(valuation))} (${formatBps(lossBps)}): ${formatDollars(sold)} goes in and ${formatDollars(received)} comes out.`
  return onLadder('loss', lossBps, finding, 'Trade less, or ask for a better price.')
}

function slippageGuard({ details }: OrderTerms): Guard | undefined {
  const bps = details.slippage?.bps ?? 0
  return onLadder(
    'slippage',
    bps,
    `Your slippage lets this fill up to ${formatBps(bps)} worse than quoted.`,
    'Lower it.',
  )
}

/** The earlier order goes on filling while its new price is being chosen. */
function replacementGuard({ proposal: { terms }, replaced }: GuardInput): Guard | undefined {
  if (!replaced) return undefined
  if (!isOpen(replaced)) {
    return {
      id: 'replacement',
      level: 'block',
      message: 'The order to replace has ended. Look at it under Orders before you place another.',
    }
  }
  const { kind } = replaced
  const done = kind === 'sell' ? replaced.executedSellAmountBeforeFees : replaced.executedBuyAmount
  const left = replaced[`${kind}Amount`] - done
  if (done === 0n || terms[`${kind}Amount`] <= left) return undefined
  const message = `The order to replace has partly filled, and only ${exactAmount(left, tokenOn(terms, kind))} of it is left. This one is for more.`
  return { id: 'replacement', level: 'acknowledge', message }
}

function recipientGuard(input: GuardInput): Guard | undefined {
  const { deployment, proposal, owner, recipientFromLink, recipientDoubt } = input
  const { receiver, sellToken, buyToken } = proposal.terms
  if (!receiver || sameAddress(receiver, owner)) return undefined
  const tokens = [sellToken, buyToken, ...coreTokens(sellToken.chainId)].map(({ address }) => address)
  const deadEnds = [zeroAddress, NATIVE_ADDRESS, ...tokens, ...Object.values(deployment.contracts)]
  if (deadEnds.some((address) => sameAddress(address, receiver))) {
    const message = `${receiver} is nobody’s account: anything sent there is lost. Change the recipient.`
    return { id: 'recipient', level: 'block', message }
  }
  const destination = `The ${buyToken.symbol} goes to ${receiver}, not to you.`
  const doubts = [recipientFromLink && 'This recipient came from a link.', recipientDoubt].filter(Boolean)
  return {
    id: 'recipient',
    level: doubts.length > 0 ? 'acknowledge' : 'warn',
    message: [...doubts, destination].join(' '),
  }
}

function tokenGuard(id: 'sellToken' | 'buyToken', token: Token): Guard | undefined {
  const named = `${token.symbol} (${token.address})`
  if (token.origin === 'contract') {
    return { id, level: 'acknowledge', message: `${named} is on no token list. Anyone can make a token with any name.` }
  }
  const isNamesake = token.origin === 'list' && resolveToken(token.chainId, token.symbol).status !== 'unknown'
  if (!isNamesake) return undefined
  return {
    id,
    level: 'acknowledge',
    message: `${named} is not the usual ${token.symbol} of this network, only a token with that symbol.`,
  }
}
