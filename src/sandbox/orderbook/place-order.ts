import type { Address, Hex } from 'viem'
import type { Exchange } from '../exchange.ts'
import { SWAP_GAS } from '../pricing/market.ts'
import { type AppData, getHookGas, resolveAppData } from './app-data.ts'
import { findCancellable } from './cancel-orders.ts'
import { checkTerms, MAX_LIMIT_VALIDITY, MAX_MARKET_VALIDITY, MIN_VALIDITY } from './check-terms.ts'
import { createOrder } from './create-order.ts'
import { checkTradeable } from './estimate.ts'
import { type Probe, probe } from './probe.ts'
import { getOrderQuote } from './quote.ts'
import { Refusal } from './refusal.ts'
import type { OrderRequest, Terms } from './requests.ts'
import { hashOrder, isEcdsa, recoverSigner } from './signatures.ts'
import { getStatus, type StoredOrder } from './stored-order.ts'

const MAX_OUT_OF_MARKET_ORDERS = 10
const MAX_GAS = 8_000_000n
/** Stands for CoW's last five auctions. */
const RECENT_BID_SECONDS = 5

/** Makes CoW's checks in CoW's order, stopping at the first that fails, and adds the order to the book. */
export async function placeOrder(exchange: Exchange, request: OrderRequest): Promise<Hex> {
  const { chain, book } = exchange
  const { signingScheme, signature, from, quoteId, appDataHash, fullBalanceCheck, ...signed } = request
  const appData = resolveAppData(book.documents, request.appData, appDataHash)
  if (appData.replacedOrder) findCancellable(exchange, appData.replacedOrder.uid)
  const terms: Terms = { ...signed, appData: appData.hash }
  const owner = await resolveOwner(request, appData, hashOrder(chain.id, terms))

  if (terms.sellAmount === 0n || terms.buyAmount === 0n)
    throw new Refusal('ZeroAmount', 'Both amounts must be above zero.')
  if (terms.partiallyFillable && terms.feeAmount > 0n) {
    throw new Refusal('UnsupportedOrderType', 'A partially fillable order cannot carry a fee.')
  }
  const maxValidity = terms.feeAmount === 0n ? MAX_LIMIT_VALIDITY : MAX_MARKET_VALIDITY
  checkTerms(chain, terms, { maxValidity: signingScheme === 'presign' ? Infinity : maxValidity })

  const order = createOrder(exchange, {
    owner,
    terms,
    signingScheme,
    signature: signingScheme === 'presign' ? '0x' : signature,
    appData,
  })
  checkGas(getHookGas(appData))
  const needed = fullBalanceCheck ? terms.sellAmount : 1n
  const seen = await probe(chain, order, needed)
  if (signingScheme === 'eip1271' && !seen?.signatureValid) {
    throw new Refusal('InvalidEip1271Signature', 'The owner contract does not accept the signature.')
  }
  if (signingScheme !== 'presign' && !appData.wrappers?.length) checkTransferable(seen, terms, needed)

  // Nothing is awaited from here on, so that limits, replacement and insertion are atomic.
  const extraGas = getHookGas(appData) + (seen?.signatureGas ?? 0n)
  checkTradeable(exchange.market, terms)
  order.quote = getOrderQuote(exchange, terms, { quoteId, extraGas })
  if (terms.feeAmount > 0n) throw new Refusal('NonZeroFee', 'feeAmount must be zero.')
  checkOutOfMarketCount(exchange, order)
  checkGas(extraGas)
  if (appData.validFrom && terms.validTo - appData.validFrom < MIN_VALIDITY) {
    throw new Refusal('InvalidValidFrom', `validFrom must be at least ${MIN_VALIDITY} seconds before validTo.`)
  }
  const replaced = appData.replacedOrder && findReplaceable(exchange, appData.replacedOrder.uid, order)
  if (book.orders.has(order.uid)) throw new Refusal('DuplicatedOrder', 'The order already exists.')

  if (replaced) replaced.withdrawn = true
  book.documents.set(appData.hash, appData.document)
  book.orders.set(order.uid, order)
  return order.uid
}

async function resolveOwner(request: OrderRequest, { signer }: AppData, digest: Hex): Promise<Address> {
  const { signingScheme, signature, from } = request
  const recovered = isEcdsa(signingScheme) ? await recoverSigner(digest, signingScheme, signature) : undefined
  if (from && signer && from !== signer) {
    throw new Refusal('AppdataFromMismatch', `The order is from ${from}, but its appData names ${signer}.`)
  }
  const owner = from ?? signer ?? recovered
  if (!owner) throw new Refusal('MissingFrom', `An order signed by ${signingScheme} needs from.`)
  if (recovered && recovered !== owner) throw new Refusal('WrongOwner', `The signer is ${recovered}, not ${owner}.`)
  return owner
}

function checkTransferable(seen: Probe | undefined, terms: Terms, needed: bigint): void {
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

function isOutOfMarket({ terms, quote }: StoredOrder): boolean {
  return !quote || terms.sellAmount * quote.buyAmount < terms.buyAmount * (quote.sellAmount + quote.feeAmount)
}

function checkOutOfMarketCount({ chain, book }: Exchange, order: StoredOrder): void {
  if (!isOutOfMarket(order)) return
  const resting = [...book.orders.values()].filter(
    (other) => other.owner === order.owner && isOutOfMarket(other) && getStatus(other, chain.now()) === 'open',
  )
  if (resting.length >= MAX_OUT_OF_MARKET_ORDERS) {
    throw new Refusal('TooManyLimitOrders', `An account may have ${MAX_OUT_OF_MARKET_ORDERS} limit orders waiting.`)
  }
}

function findReplaceable(exchange: Exchange, uid: Hex, replacement: StoredOrder): StoredOrder {
  const old = findCancellable(exchange, uid)
  if (!isEcdsa(replacement.signingScheme)) {
    throw new Refusal('InvalidSignature', 'A replacement must be signed with ECDSA.')
  }
  if (old.owner !== replacement.owner)
    throw new Refusal('WrongOwner', 'The old order has another owner.', { status: 401 })
  if (old.bid && exchange.chain.now() - old.bid.at < RECENT_BID_SECONDS) {
    throw new Refusal('OldOrderActivelyBidOn', 'Solvers are bidding on the old order.')
  }
  return old
}

function checkGas(extraGas: bigint): void {
  if (SWAP_GAS + extraGas > MAX_GAS) throw new Refusal('TooMuchGas', `The order needs more than ${MAX_GAS} gas.`)
}
