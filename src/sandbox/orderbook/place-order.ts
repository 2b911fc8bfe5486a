import type { Address, Hex } from 'viem'
import { SWAP_GAS } from '../pricing/market.ts'
import { type AppData, hookGas, hookInteractions, resolveAppData } from './app-data.ts'
import type { Venue } from './book.ts'
import { findCancellable } from './cancel.ts'
import { checkTerms, MAX_LIMIT_VALIDITY, MAX_MARKET_VALIDITY, MIN_VALIDITY } from './check-terms.ts'
import { checkTradeable } from './estimate.ts'
import { type Order, statusOf, type Terms } from './order.ts'
import { type Probe, probe } from './probe.ts'
import { quoteForOrder } from './quote.ts'
import { Refusal } from './refusal.ts'
import type { OrderRequest } from './requests.ts'
import { orderDigest, orderUid, recoverSigner } from './signatures.ts'

const MAX_OUT_OF_MARKET_ORDERS = 10
const MAX_GAS = 8_000_000n
/** Stands for CoW's last five auctions. */
const RECENT_BID_SECONDS = 5

/** Makes CoW's checks in CoW's order, stopping at the first that fails, and adds the order to the book. */
export async function placeOrder(venue: Venue, request: OrderRequest): Promise<Hex> {
  const { chain, book } = venue
  const { signingScheme, signature, from, quoteId, appDataHash, fullBalanceCheck, ...signed } = request
  const appData = resolveAppData(book, request.appData, appDataHash)
  if (appData.replacedOrder) findCancellable(venue, appData.replacedOrder.uid)
  const terms: Terms = { ...signed, appData: appData.hash }
  const owner = await ownerOf(request, appData, orderDigest(chain.id, terms))

  if (terms.sellAmount === 0n || terms.buyAmount === 0n)
    throw new Refusal('ZeroAmount', 'Both amounts must be above zero.')
  if (terms.partiallyFillable && terms.feeAmount > 0n) {
    throw new Refusal('UnsupportedOrderType', 'A partially fillable order cannot carry a fee.')
  }
  const maxValidity = terms.feeAmount === 0n ? MAX_LIMIT_VALIDITY : MAX_MARKET_VALIDITY
  checkTerms(chain, terms, signingScheme === 'presign' ? Infinity : maxValidity)

  const uid = orderUid(chain.id, terms, owner)
  const order: Order = {
    uid,
    owner,
    terms,
    signingScheme,
    signature: signingScheme === 'presign' ? '0x' : signature,
    appData,
    interactions: hookInteractions(chain.id, appData),
    created: chain.date(),
    stage: 'scheduled',
    charges: new Map(),
    onChain: book.onChain(uid),
  }
  if (SWAP_GAS + hookGas(appData) > MAX_GAS) throw tooMuchGas()
  const needed = fullBalanceCheck ? terms.sellAmount : 1n
  const seen = await probe(chain, order, needed)
  if (signingScheme === 'eip1271' && !seen?.signatureValid) {
    throw new Refusal('InvalidEip1271Signature', 'The owner contract does not accept the signature.')
  }
  if (signingScheme !== 'presign' && !appData.wrappers?.length) checkFunds(seen, terms, needed)

  // Nothing is awaited from here on, so that limits, replacement and insertion are atomic.
  const extraGas = hookGas(appData) + (seen?.signatureGas ?? 0n)
  checkTradeable(venue.market, terms)
  order.quote = quoteForOrder(venue, terms, quoteId, extraGas)
  if (terms.feeAmount > 0n) throw new Refusal('NonZeroFee', 'feeAmount must be zero.')
  checkOutOfMarketCount(venue, order)
  if (SWAP_GAS + extraGas > MAX_GAS) throw tooMuchGas()
  if (appData.validFrom && terms.validTo - appData.validFrom < MIN_VALIDITY) {
    throw new Refusal('InvalidValidFrom', `validFrom must be at least ${MIN_VALIDITY} seconds before validTo.`)
  }
  const replaced = appData.replacedOrder && findReplaceable(venue, appData.replacedOrder.uid, order)
  if (book.orders.has(uid)) throw new Refusal('DuplicatedOrder', 'The order already exists.')

  if (replaced) replaced.withdrawn = true
  book.documents.set(appData.hash, appData.document)
  book.orders.set(uid, order)
  return uid
}

async function ownerOf(request: OrderRequest, { signer }: AppData, digest: Hex): Promise<Address> {
  const { signingScheme, signature, from } = request
  const isEcdsa = signingScheme === 'eip712' || signingScheme === 'ethsign'
  const recovered = isEcdsa ? await recoverSigner(digest, signingScheme, signature) : undefined
  if (from && signer && from !== signer) {
    throw new Refusal('AppdataFromMismatch', `The order is from ${from}, but its appData names ${signer}.`)
  }
  const owner = from ?? signer ?? recovered
  if (!owner) throw new Refusal('MissingFrom', `An order signed by ${signingScheme} needs from.`)
  if (recovered && recovered !== owner) throw new Refusal('WrongOwner', `The signer is ${recovered}, not ${owner}.`)
  return owner
}

function checkFunds(seen: Probe | undefined, terms: Terms, needed: bigint): void {
  if (seen?.transferable) return
  if (seen && seen.balance < needed) {
    const awaitsFunds = needed === 1n && seen.allowanceBeforeHooks >= terms.sellAmount
    if (awaitsFunds) return
    throw new Refusal('InsufficientBalance', 'The owner holds too little of the sell token.')
  }
  if (seen && seen.allowance < needed) {
    throw new Refusal('InsufficientAllowance', 'The owner has not approved the vault relayer.')
  }
  throw new Refusal('TransferSimulationFailed', 'The sell token cannot be transferred.')
}

function isOutOfMarket({ terms, quote }: Order): boolean {
  return !quote || terms.sellAmount * quote.buyAmount < terms.buyAmount * (quote.sellAmount + quote.feeAmount)
}

function checkOutOfMarketCount({ chain, book }: Venue, order: Order): void {
  if (!isOutOfMarket(order)) return
  const resting = [...book.orders.values()].filter(
    (other) => other.owner === order.owner && isOutOfMarket(other) && statusOf(other, chain.now()) === 'open',
  )
  if (resting.length >= MAX_OUT_OF_MARKET_ORDERS) {
    throw new Refusal('TooManyLimitOrders', `An account may have ${MAX_OUT_OF_MARKET_ORDERS} limit orders waiting.`)
  }
}

function findReplaceable(venue: Venue, uid: Hex, replacement: Order): Order {
  const old = findCancellable(venue, uid)
  if (replacement.signingScheme === 'presign' || replacement.signingScheme === 'eip1271') {
    throw new Refusal('InvalidSignature', 'A replacement must be signed with ECDSA.')
  }
  if (old.owner !== replacement.owner) throw new Refusal('WrongOwner', 'The old order has another owner.', 401)
  if (old.bid && venue.chain.now() - old.bid.at < RECENT_BID_SECONDS) {
    throw new Refusal('OldOrderActivelyBidOn', 'Solvers are bidding on the old order.')
  }
  return old
}

function tooMuchGas(): Refusal {
  return new Refusal('TooMuchGas', `The order needs more than ${MAX_GAS} gas.`)
}
