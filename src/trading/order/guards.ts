import { zeroAddress } from 'viem'
import { type Address, NATIVE_ADDRESS, sameAddress } from '../../market/address.ts'
import { exactAmount, formatBps, formatDollars } from '../../market/amounts.ts'
import { resolveToken } from '../../market/resolve-token.ts'
import { coreTokens, type Token } from '../../market/tokens.ts'
import type { Deployment } from '../deployment.ts'
import { joinSentences, type Message, message } from '../message.ts'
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
  message: Message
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
  recipientDoubt?: Message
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

export function onLadder(id: Guard['id'], bps: number, finding: Message, remedy: Message): Guard | undefined {
  const level = LOSS_LADDER.find(([from]) => bps >= from)?.[1]
  return level && { id, level, message: level === 'block' ? message('tooMuchToSign', { finding, remedy }) : finding }
}

/** The second source can only add to what the first finds. */
function valueGuard({ valuation, secondValuation }: Valuations): Guard | undefined {
  const first = valuation ? lossGuard(valuation) : unknownLossGuard(!!secondValuation)
  const second = secondValuation && lossGuard(secondValuation)
  const strictness = (guard: Guard | undefined) => (guard ? LEVELS.indexOf(guard.level) : -1)
  if (!second) return first
  if (strictness(second) > strictness(first))
    return { ...second, message: message('bySecondSource', { finding: second.message }) }
  return first && !valuation ? { ...first, message: joinSentences(first.message, second.message) } : first
}

function unknownLossGuard(hasSecond: boolean): Guard {
  return hasSecond
    ? { id: 'unknownLoss', level: 'acknowledge', message: message('impactBySecondSource') }
    : { id: 'unknownLoss', level: 'type', message: message('impactUnknown') }
}

function lossGuard(valuation: Valuation): Guard | undefined {
  const { sold, received, costs, costBps, lossBps, impactBps } = valuation
  const worth = { sold: formatDollars(sold), received: formatDollars(received) }
  if (costBps > impactBps) {
    const finding = message('costsHigh', { costs: formatDollars(costs), share: formatBps(costBps), ...worth })
    return onLadder('costs', Math.max(costBps, lossBps), finding, message('tradeMore'))
  }
  const finding = message('lossHigh', {
    lost: formatDollars(dollarsLost(valuation)),
    share: formatBps(lossBps),
    ...worth,
  })
  return onLadder('loss', lossBps, finding, message('tradeLess'))
}

function slippageGuard({ details }: OrderTerms): Guard | undefined {
  const bps = details.slippage?.bps ?? 0
  return onLadder('slippage', bps, message('slippageHigh', { slippage: formatBps(bps) }), message('lowerSlippage'))
}

/** The earlier order goes on filling while its new price is being chosen. */
function replacementGuard({ proposal: { terms }, replaced }: GuardInput): Guard | undefined {
  if (!replaced) return undefined
  if (!isOpen(replaced)) {
    return { id: 'replacement', level: 'block', message: message('replacedEnded') }
  }
  const { kind } = replaced
  const done = kind === 'sell' ? replaced.executedSellAmountBeforeFees : replaced.executedBuyAmount
  const left = replaced[`${kind}Amount`] - done
  if (done === 0n || terms[`${kind}Amount`] <= left) return undefined
  return {
    id: 'replacement',
    level: 'acknowledge',
    message: message('replacedPartlyFilled', { left: exactAmount(left, tokenOn(terms, kind)) }),
  }
}

function recipientGuard(input: GuardInput): Guard | undefined {
  const { deployment, proposal, owner, recipientFromLink, recipientDoubt } = input
  const { receiver, sellToken, buyToken } = proposal.terms
  if (!receiver || sameAddress(receiver, owner)) return undefined
  const tokens = [sellToken, buyToken, ...coreTokens(sellToken.chainId)].map(({ address }) => address)
  const deadEnds = [zeroAddress, NATIVE_ADDRESS, ...tokens, ...Object.values(deployment.contracts)]
  if (deadEnds.some((address) => sameAddress(address, receiver))) {
    return { id: 'recipient', level: 'block', message: message('recipientIsDeadEnd', { receiver }) }
  }
  const destination = message('paysAnother', { symbol: buyToken.symbol, receiver })
  const doubts = [recipientFromLink && message('recipientFromLink'), recipientDoubt].filter(Boolean)
  return {
    id: 'recipient',
    level: doubts.length > 0 ? 'acknowledge' : 'warn',
    message: joinSentences(...doubts, destination),
  }
}

function tokenGuard(id: 'sellToken' | 'buyToken', token: Token): Guard | undefined {
  const { symbol, address } = token
  if (token.origin === 'contract') {
    return { id, level: 'acknowledge', message: message('tokenUnlisted', { symbol, address }) }
  }
  const isNamesake = token.origin === 'list' && resolveToken(token.chainId, token.symbol).status !== 'unknown'
  if (!isNamesake) return undefined
  return { id, level: 'acknowledge', message: message('tokenNamesake', { symbol, address }) }
}
