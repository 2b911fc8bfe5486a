import {
  type OrderQuoteRequest,
  OrderQuoteSideKindBuy,
  OrderQuoteSideKindSell,
  PriceQuality,
  SigningScheme,
} from '@cowprotocol/cow-sdk'
import { zeroAddress } from 'viem'
import { type Address, sameAddress } from '../market/address.ts'
import { asErc20 } from '../market/tokens.ts'
import { noteOrderbookTime } from './chain/chain-time.ts'
import { message } from './message.ts'
import { buildAppData, type Hook, type OrderClass, withPreHook } from './order/app-data.ts'
import { namingToken } from './orderbook/errors.ts'
import type { QuoteReply } from './orderbook/replies.ts'
import type { Trade } from './trade.ts'
import { hasCode, TradeError } from './trade-error.ts'
import type { Venue } from './venue.ts'
import { PERMIT_GAS } from './wallet/permit.ts'

const QUOTED_VALIDITY_SECONDS = 1800
const MAX_AGE_SECONDS = 60
/** While no wallet is connected. The orderbook then simulates the trade for an account of its own choosing. */
const NOBODY = zeroAddress

/** How the order will reach the orderbook, which changes what it costs to settle. */
export type Placement = 'signature' | 'permit' | 'presign' | 'ethFlow'

export interface QuoteRequest {
  trade: Trade
  type: OrderClass
  placement: Placement
  owner?: Address
}

/** The orderbook's figures. For a sell order, `sellAmount` is what is left after `feeAmount`. */
export interface Quote {
  id?: number
  sellAmount: bigint
  buyAmount: bigint
  feeAmount: bigint
  protocolFeeBps: number
  /** On the device's clock, in milliseconds. */
  staleAt: number
}

/** Once `signal` aborts, the request is dropped if it has not been sent. */
export async function fetchQuote(venue: Venue, request: QuoteRequest, signal?: AbortSignal): Promise<Quote> {
  const { sellToken, buyToken } = request.trade
  const reply = await venue.orderbook.quote(quoteBody(venue, request), signal).catch((error) => {
    throw namingToken(error, [sellToken, buyToken])
  })
  const quote = acceptQuote(request, reply)
  if (reply.quote.sellTokenPrice) venue.nativePrices.note(sellToken, reply.quote.sellTokenPrice)
  await noteOrderbookTime(venue, quotedAt(reply))
  return quote
}

/** A limit order can rest on a pair that has no liquidity yet. The orderbook forgives no other failure to quote it. */
export function canDoWithoutQuote(type: OrderClass, error: unknown): boolean {
  return type === 'limit' && hasCode(error, 'NoLiquidity')
}

export function isStale(quote: Quote): boolean {
  return Date.now() >= quote.staleAt
}

export function samePrice(a: Quote, b: Quote): boolean {
  return a.sellAmount === b.sellAmount && a.buyAmount === b.buyAmount && a.feeAmount === b.feeAmount
}

/** Refuses a quote that answers any other question than the one asked. */
function acceptQuote({ trade, owner = NOBODY }: QuoteRequest, reply: QuoteReply): Quote {
  const { sellToken, buyToken, receiver, kind, sellAmount, buyAmount, feeAmount } = reply.quote
  const paidTo = receiver && receiver !== zeroAddress ? receiver : owner
  const matches = {
    token: sameAddress(sellToken, asErc20(trade.sellToken).address) && sameAddress(buyToken, trade.buyToken.address),
    recipient: sameAddress(paidTo, trade.receiver ?? owner),
    amount: kind === trade.kind && (kind === 'sell' ? sellAmount + feeAmount : buyAmount) === trade.amount,
  }
  const differing = Object.entries(matches).find(([, same]) => !same)?.[0]
  if (differing) throw new TradeError(message('quoteMismatch', { differing }), { code: 'QuoteMismatch' })
  if (sellAmount === 0n || buyAmount === 0n) throw new TradeError(message('quoteIsZero'), { code: 'ZeroAmount' })
  const lifetime = Math.min(reply.expiration - quotedAt(reply), MAX_AGE_SECONDS)
  return {
    id: reply.id ?? undefined,
    sellAmount,
    buyAmount,
    feeAmount,
    protocolFeeBps: Number(reply.protocolFeeBps ?? 0),
    staleAt: Date.now() + lifetime * 1000,
  }
}

function quotedAt(reply: QuoteReply): number {
  return reply.quote.validTo - QUOTED_VALIDITY_SECONDS
}

function quoteBody(venue: Venue, { trade, type, placement, owner = NOBODY }: QuoteRequest): OrderQuoteRequest {
  const sellToken = asErc20(trade.sellToken).address
  // The permit is not signed yet. Only a hook's gas limit is priced, so an empty call stands in for it.
  const permitStandIn: Hook = { target: sellToken, callData: '0x', gasLimit: String(PERMIT_GAS) }
  const hooks = placement === 'permit' ? withPreHook(trade.hooks, permitStandIn) : trade.hooks
  const appData = buildAppData(venue, { orderClass: type, hooks })
  const amount = trade.amount.toString()
  return {
    from: owner,
    receiver: trade.receiver ?? owner,
    sellToken,
    buyToken: trade.buyToken.address,
    validFor: QUOTED_VALIDITY_SECONDS,
    appData: appData.document,
    appDataHash: appData.hash,
    priceQuality: PriceQuality.OPTIMAL,
    ...SIGNING[placement],
    ...(trade.kind === 'sell'
      ? { kind: OrderQuoteSideKindSell.SELL, sellAmountBeforeFee: amount }
      : { kind: OrderQuoteSideKindBuy.BUY, buyAmountAfterFee: amount }),
  }
}

const SIGNING = {
  signature: { signingScheme: SigningScheme.EIP712 },
  permit: { signingScheme: SigningScheme.EIP712 },
  presign: { signingScheme: SigningScheme.PRESIGN },
  ethFlow: { signingScheme: SigningScheme.EIP1271, onchainOrder: true, verificationGasLimit: 0 },
} satisfies Record<Placement, object>
