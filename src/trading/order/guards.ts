import { zeroAddress } from 'viem'
import { type Address, NATIVE_ADDRESS, sameAddress } from '../../market/address.ts'
import { exactAmount, formatBps, formatDollars } from '../../market/amounts.ts'
import { resolveToken } from '../../market/resolve-token.ts'
import { coreTokens, type Token } from '../../market/tokens.ts'
import type { Deployment } from '../deployment.ts'
import { joinSentences, type Message, message } from '../message.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { tokenOn } from '../trade.ts'
import { type Guard, LEVELS, onLadder } from './guard.ts'
import { isOpen } from './order-state.ts'
import { getProceeds, isWrap, type Proposal } from './proposal.ts'
import { dollarsLost, type Valuation, type Valuations } from './valuation.ts'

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
  const { terms } = input.proposal
  const { token, slippageBps } = getProceeds(input.proposal)
  if (isWrap(input.proposal)) return []
  return [
    valueGuard(input),
    ...(input.proposal.guards ?? []),
    slippageGuard(slippageBps),
    replacementGuard(input),
    recipientGuard(input),
    tokenGuard('sellToken', terms.sellToken),
    tokenGuard('buyToken', token),
  ].filter((guard) => guard !== undefined)
}

/** The second source can only add to what the first finds. */
function valueGuard({ valuation, secondValuation }: Valuations): Guard | undefined {
  const first = valuation ? lossGuard(valuation) : unknownLossGuard(!!secondValuation)
  const second =
    secondValuation && lossGuard(secondValuation, valuation && !first ? message('waitForAgreement') : undefined)
  const strictness = (guard: Guard | undefined) => (guard ? LEVELS.indexOf(guard.level) : -1)
  if (!second) return first
  if (strictness(second) > strictness(first))
    return {
      ...second,
      message: message(valuation ? 'sourcesDisagree' : 'bySecondSource', { finding: second.message }),
    }
  return first && !valuation ? { ...first, message: joinSentences(first.message, second.message) } : first
}

function unknownLossGuard(hasSecond: boolean): Guard {
  return hasSecond
    ? { id: 'unknownLoss', level: 'acknowledge', message: message('impactBySecondSource') }
    : { id: 'unknownLoss', level: 'type', message: message('impactUnknown') }
}

function lossGuard(valuation: Valuation, remedy = message('tradeLess')): Guard | undefined {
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
  return onLadder('loss', lossBps, finding, remedy)
}

function slippageGuard(bps: number): Guard | undefined {
  return onLadder('slippage', bps, message('slippageHigh', { slippage: formatBps(bps) }), message('lowerSlippage'))
}

/** The earlier order goes on filling while its new price is being chosen. */
function replacementGuard({ proposal: { terms }, replaced }: GuardInput): Guard | undefined {
  if (!replaced) return undefined
  if (!isOpen(replaced)) return { id: 'replacement', level: 'block', message: message('replacedEnded') }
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
  const { sellToken } = proposal.terms
  const { recipient: receiver, token: buyToken } = getProceeds(proposal)
  if (!receiver || sameAddress(receiver, owner)) return undefined
  const tokens = [sellToken, buyToken, ...coreTokens(sellToken.chainId), ...coreTokens(buyToken.chainId)].map(
    ({ address }) => address,
  )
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
