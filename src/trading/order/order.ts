import {
  BuyTokenDestination,
  COW_EIP712_TYPES,
  type OrderCreation,
  type OrderKind,
  SellTokenSource,
  type SigningScheme,
} from '@cowprotocol/cow-sdk'
import { concatHex, hashTypedData, numberToHex, type TypedDataDefinition } from 'viem'
import type { Side } from '../../intent/draft.ts'
import type { Address } from '../../market/address.ts'
import { asErc20, type Token } from '../../market/tokens.ts'
import type { Deployment } from '../deployment.ts'
import { DAY, MINUTE } from '../durations.ts'
import { message } from '../message.ts'
import type { Hex } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import { type AppData, buildAppData, type OrderDetails } from './app-data.ts'
import { type BridgeTerms, checkDeposit } from './bridge-terms.ts'
import { getStartTime, type Start, startsLater } from './start.ts'

export const MIN_VALIDITY_SECONDS = 2 * MINUTE
export const MAX_VALIDITY_SECONDS = 365 * DAY

/** Everything that review shows and the person agrees to. Signing adds only the owner and the time. */
export interface OrderTerms extends Start {
  sellToken: Token
  buyToken: Token
  kind: Side
  /** Exactly this for a sell order, at most this for a buy order. */
  sellAmount: bigint
  /** At least this for a sell order, exactly this for a buy order. */
  buyAmount: bigint
  receiver?: Address
  partiallyFillable: boolean
  /** Counted from its start, or else from signing, so that a slow approval does not use it up. */
  validForSeconds: number
  /** A deadline by the calendar, which takes the place of `validForSeconds`. */
  expiresAt?: number
  /** It ends by then at the latest: a hook's dApp was told so, and may have signed a call that lasts no longer. */
  validUntil?: number
  details: OrderDetails
  /** Present when the proceeds go on to another network. See `getProceeds` for what the person gets. */
  bridge?: BridgeTerms
  quoteId?: number
  /** The caller's name for this order. It is never signed. */
  tag?: string
}

/** The twelve fields that the settlement contract hashes. */
export type OrderFields = {
  sellToken: Address
  buyToken: Address
  receiver: Address
  sellAmount: bigint
  buyAmount: bigint
  validTo: number
  appData: Hex
  feeAmount: bigint
  kind: Side
  partiallyFillable: boolean
  sellTokenBalance: 'erc20'
  buyTokenBalance: 'erc20'
}

export const ERC20_BALANCES = { sellTokenBalance: 'erc20', buyTokenBalance: 'erc20' } as const

export interface Order {
  uid: Hex
  owner: Address
  fields: OrderFields
  appData: AppData
  /** As its appData has it. The orderbook keeps to it; the settlement contract does not know it. */
  validFrom?: number
  quoteId?: number
}

export function buildOrder(deployment: Deployment, terms: OrderTerms, owner: Address, now: number): Order {
  checkTimeLeft(terms, now)
  const validFrom = startsLater(terms) ? getStartTime(terms, now) : undefined
  const appData = buildAppData(deployment, { ...terms.details, validFrom })
  const fields: OrderFields = {
    sellToken: asErc20(terms.sellToken).address,
    buyToken: terms.buyToken.address,
    receiver: terms.receiver ?? owner,
    sellAmount: terms.sellAmount,
    buyAmount: terms.buyAmount,
    validTo: getValidTo(terms, now),
    appData: appData.hash,
    // Costs are inside the amounts; the orderbook refuses any other fee.
    feeAmount: 0n,
    kind: terms.kind,
    partiallyFillable: terms.partiallyFillable,
    ...ERC20_BALANCES,
  }
  if (terms.bridge) checkDeposit(terms.bridge, { owner, validTo: fields.validTo })
  return { uid: orderUid(deployment, fields, owner), owner, fields, appData, validFrom, quoteId: terms.quoteId }
}

/** The deadline of an order that is signed `now`. */
export function getValidTo(terms: OrderTerms, now: number): number {
  return Math.min(terms.expiresAt ?? getStartTime(terms, now) + terms.validForSeconds, terms.validUntil ?? Infinity)
}

/** A fixed deadline draws nearer while review is open, and while the wallet's earlier steps go on. */
export function checkTimeLeft(terms: Pick<OrderTerms, 'validUntil' | 'expiresAt'> & Start, now: number): void {
  const { validUntil = Infinity, expiresAt = Infinity } = terms
  const earliest = Math.max(getStartTime(terms, now), now) + MIN_VALIDITY_SECONDS
  if (validUntil < earliest)
    throw new TradeError(message(startsLater(terms) ? 'hookDeadlineBeforeStart' : 'hookDeadlinePast'))
  if (expiresAt < earliest) throw new TradeError(message('expiryTooClose'))
}

export function settlementDomain({ network, contracts }: Deployment) {
  return { name: 'Gnosis Protocol', version: 'v2', chainId: network.id, verifyingContract: contracts.settlement }
}

export function orderTypedData(deployment: Deployment, fields: OrderFields): TypedDataDefinition {
  return { domain: settlementDomain(deployment), types: COW_EIP712_TYPES, primaryType: 'Order', message: fields }
}

export function orderUid(deployment: Deployment, fields: OrderFields, owner: Address): Hex {
  const digest = hashTypedData(orderTypedData(deployment, fields))
  return concatHex([digest, owner.toLowerCase() as Hex, numberToHex(fields.validTo, { size: 4 })])
}

/** The body of `POST /orders`. */
export function orderCreation(order: Order, signingScheme: 'eip712' | 'presign', signature: Hex): OrderCreation {
  const { fields } = order
  return {
    ...fields,
    sellTokenBalance: SellTokenSource.ERC20,
    buyTokenBalance: BuyTokenDestination.ERC20,
    sellAmount: fields.sellAmount.toString(),
    buyAmount: fields.buyAmount.toString(),
    feeAmount: fields.feeAmount.toString(),
    kind: fields.kind as OrderKind,
    appData: order.appData.document,
    appDataHash: order.appData.hash,
    from: order.owner,
    quoteId: order.quoteId,
    signingScheme: signingScheme as SigningScheme,
    signature,
  }
}
