import type { TypedDataDomain } from 'viem'
import type { OrderType } from '../../intent/draft.ts'
import type { Address } from '../../market/address.ts'
import type { ChainId } from '../../market/networks.ts'
import type { Token } from '../../market/tokens.ts'
import type { BridgeRules } from '../bridge/bridge-rules.ts'
import type { BridgeAnswer, BridgeRequest } from '../bridge/quote.ts'
import type { Recipient } from '../chain/ens.ts'
import type { Funds } from '../chain/funds.ts'
import type { Deployment } from '../deployment.ts'
import type { Hook } from '../order/app-data.ts'
import type { OrderRules } from '../order/order-rules.ts'
import type { AccountKind, Batching } from '../order/payer.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { DollarPrices, SideTokens } from '../prices.ts'
import type { Quote, QuoteRequest } from '../quote.ts'
import type { Hex } from '../schemas.ts'
import type { TokenList } from '../tokens/known-tokens.ts'
import type { SafeSchedule } from '../twap/safe-parts.ts'

/** Everything that a trade can need fetched: what is asked, and what comes back. */
interface FactTypes {
  rules: (type: OrderType) => OrderRules
  tokenList: (url: string) => TokenList
  /** Null when the contract is no token. */
  tokenContract: (address: Address) => Token | null
  ensName: (name: string) => Recipient
  funds: (of: { owner: Address; token: Token }) => Funds
  permitDomain: (token: Token) => TypedDataDomain | null
  pendingPermit: (among: { token: Token; orders: PlacedOrder[] }) => Hook | null
  /** For resting orders, given the account's open ones. */
  freePlaces: (open: Hex[]) => number
  quote: (request: QuoteRequest) => Quote
  /** The code that crosses networks, with the provider's list of tokens. */
  bridgeRules: (nothing: null) => BridgeRules
  bridgeQuote: (request: BridgeRequest) => BridgeAnswer
  /** The orderbook's. */
  prices: (tokens: SideTokens) => DollarPrices
  /** The price feed's. */
  secondPrices: (tokens: SideTokens) => DollarPrices
  /** For converting a draft's `figures`. They hold still while those do, so that the trade does too. */
  pinnedPrices: (of: { tokens: SideTokens; figures: string }) => DollarPrices
}

export type FactKind = keyof FactTypes
export type FactParams<Kind extends FactKind> = Parameters<FactTypes[Kind]>[0]
export type FactData<Kind extends FactKind> = ReturnType<FactTypes[Kind]>

/** With neither field, it is still on its way. With both, its last refresh failed. */
export interface Answer<Data> {
  data?: Data
  error?: Error
}

/** What is known of the account that pays, whatever the trade. */
export interface Account {
  kind: Answer<AccountKind>
  /** Absent until the orderbook has answered, one way or the other. */
  orders?: readonly PlacedOrder[]
  schedules: Answer<readonly SafeSchedule[]>
  /** The orders that were made here. Anyone can post an unsigned order in another's name. */
  ownUids?: readonly Hex[]
  unlimitedApproval?: boolean
  batching?: Batching
}

/** The world as it is known right now. The page keeps it in queries, and `awaitFacts` gathers it for a program. */
export interface Facts {
  deployment: Deployment
  /** The network's time. */
  now: number
  owner?: Address
  /** Absent when no more than a quote is wanted. */
  account?: Account
  /** The caller can sign one order, and has no way to make a deposit or a permit part of it. */
  signsOnly?: boolean
  importedTokens?: readonly Token[]
  /** The facts of another network, without the account. Absent where the caller keeps to one. */
  on?(chainId: ChainId): Facts
  /** Never waits. Whoever supplies the facts fetches what is wanted and missing, and derives again. */
  get<Kind extends FactKind>(kind: Kind, params: FactParams<Kind>, isWanted?: boolean): Answer<FactData<Kind>>
}
