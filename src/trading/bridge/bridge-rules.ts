import { type Address, sameAddress } from '../../market/address.ts'
import type { Deployment } from '../deployment.ts'
import { HOUR } from '../durations.ts'
import type { Guard } from '../order/guard.ts'
import type { Cost, Proposal, ProposalInput } from '../order/proposal.ts'
import { TradeError } from '../trade-error.ts'
import { type Asset, fetchAssets, findAsset } from './assets.ts'
import { message } from './bridge-message.ts'
import { getIntermediates } from './intermediates.ts'
import type { BridgeAnswer, BridgeRequest } from './quote.ts'
import { NEAR_INTENTS_ID } from './read-bridging.ts'
import { explainRefusal, getNetworkNames, noRoute } from './refusals.ts'
import { getDigest } from './signed-quote.ts'

const SLIPPAGE_BPS = 50
/** The provider's price is fixed when review opens, and a refund waits for the order's deadline. */
const LONGEST_SECONDS = HOUR

/** One way across: a swap on the source network, whose proceeds the provider takes on. */
export interface BridgeRoute {
  swap: ProposalInput
  /** `swap` is what the swap's own rules made of this route. */
  getRequest(swap: Proposal, review?: { owner: Address; attemptId: string }): BridgeRequest
  propose(swap: Proposal, request: BridgeRequest, answer: BridgeAnswer): Proposal
}

/** All that crossing networks adds to the pipeline. Each function throws a `TradeError` for what it refuses. */
export interface BridgeRules {
  assets: readonly Asset[]
  /** Best first, and at least one. The trade's `buyToken` is on the destination network. */
  getRoutes(input: ProposalInput): BridgeRoute[]
}

export async function fetchBridgeRules(provider: Pick<Deployment, 'bridgeUrl'>): Promise<BridgeRules> {
  const assets = await fetchAssets(provider)
  return { assets, getRoutes: (input) => getRoutes(assets, input) }
}

function getRoutes(assets: readonly Asset[], input: ProposalInput): BridgeRoute[] {
  const { draft, trade } = input
  const destination = findAsset(assets, trade.buyToken)
  const origins = getIntermediates(assets, trade)
  if (!destination || origins.length === 0) throw noRoute(assets, trade)

  // A slippage that was stated holds for the whole route, so its two parts share it.
  const stated = draft.slippageBps
  const slippageBps = Math.min(SLIPPAGE_BPS, Math.floor((stated ?? Infinity) / 2))
  const swapDraft = { ...draft, slippageBps: stated && stated - slippageBps }
  return origins.map((origin) => ({
    swap: { ...input, draft: swapDraft, trade: { ...trade, buyToken: origin.token, receiver: undefined } },
    getRequest({ terms: { buyAmount: amount, validForSeconds, expiresAt } }, review) {
      if (validForSeconds > LONGEST_SECONDS) {
        throw new TradeError(message('bridgeDeadline', { most: { seconds: LONGEST_SECONDS } }))
      }
      const firm = review && { ...review, recipient: trade.receiver ?? review.owner }
      const validity = expiresAt ? { until: expiresAt } : { seconds: validForSeconds }
      return { origin, destination, amount, slippageBps, validity, firm }
    },
    propose: (swap, request, answer) => propose(swap, { input, request, answer }),
  }))
}

interface Quoted {
  input: ProposalInput
  request: BridgeRequest
  answer: BridgeAnswer
}

function propose(swap: Proposal, { input, request, answer }: Quoted): Proposal {
  const { buyToken, receiver: recipient } = input.trade
  if (answer.refusal) throw explainRefusal(answer.refusal, swap, buyToken)
  const { amountOut, minAmountOut, cost, refundFee, seconds, deposit } = answer.quote
  const { terms, estimate } = swap
  const { firm, slippageBps } = request
  // The provider quoted the least that can be deposited, and converts all that is.
  const scale = (atoms: bigint) => (atoms * estimate.buyAmount) / terms.buyAmount
  const bridgeCost: Cost = { name: 'bridgeCost', amount: scale(cost), token: terms.buyToken }
  const bridging = deposit && {
    destinationChainId: `${buyToken.chainId}`,
    destinationTokenAddress: buyToken.address,
    providerId: NEAR_INTENTS_ID,
    quoteBody: deposit.signed.text,
    quoteId: getDigest(deposit.signed.text),
    quoteSignature: deposit.signed.signature,
  }
  return {
    ...swap,
    terms: {
      ...terms,
      receiver: deposit?.address,
      details: { ...terms.details, bridging },
      bridge: {
        buyToken,
        minBuyAmount: minAmountOut,
        recipient,
        slippageBps,
        refundFee,
        seconds,
        deposit: deposit && firm && { address: deposit.address, owner: firm.owner, deadline: deposit.deadline },
      },
    },
    estimate: {
      ...estimate,
      bridgedAmount: scale(amountOut),
      costs: [...estimate.costs, ...(cost > 0n ? [bridgeCost] : [])],
    },
    guards: [...(swap.guards ?? []), ...getGuards(input)],
  }
}

function getGuards({ trade, owner, isContractAccount }: ProposalInput): Guard[] {
  const names = getNetworkNames(trade)
  const custody: Guard = { id: 'custody', level: 'acknowledge', message: message('bridgeCustody', names) }
  if (!owner || !isContractAccount || !sameAddress(trade.receiver ?? owner, owner)) return [custody]
  const doubt = message('bridgePaysContract', { network: names.to, address: owner, symbol: trade.buyToken.symbol })
  return [custody, { id: 'contractRecipient', level: 'acknowledge', message: doubt }]
}
