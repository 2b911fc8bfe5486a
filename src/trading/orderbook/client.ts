import {
  type ApiBaseUrls,
  OrderBookApi,
  OrderBookApiError,
  type OrderCancellations,
  type OrderCreation,
  type OrderQuoteRequest,
  type SupportedChainId,
} from '@cowprotocol/cow-sdk'
import * as z from 'zod/mini'
import type { Address } from '../../market/address.ts'
import { untilAborted } from '../abort.ts'
import type { Deployment } from '../deployment.ts'
import { message } from '../message.ts'
import { type Hex, parseJson, uidSchema } from '../schemas.ts'
import { hasCode, TradeError } from '../trade-error.ts'
import { isRefusal, toOrderbookError } from './errors.ts'
import { COW_LIMITS, createUsageStore, NO_LIMIT, type UsageStore } from './rate-limit.ts'
import {
  auctionStageSchema,
  fillSchema,
  nativePriceSchema,
  ordersByUidSchema,
  placedOrderSchema,
  quotedOrdersSchema,
  quoteReplySchema,
} from './replies.ts'
import { createRequestQueue, type Turn } from './request-queue.ts'

const TIMEOUT_MS = 12_000
const MAX_PAGE = 1000
/** The most orders that one look-up or one cancellation may name. */
const MAX_UIDS = 128

export type Orderbook = ReturnType<typeof createOrderbook>

const READ: Turn = { priority: 'person' }
const WRITE: Turn = { priority: 'write' }

/** cow-sdk's client, with what it lacks: a time limit, checked replies, CoW's rate limits and plain errors. */
export function createOrderbook(
  { network, orderbookUrl, isRateLimited }: Deployment,
  usageStoreFor: (key: string) => UsageStore = createUsageStore,
) {
  const api = new OrderBookApi({
    // The SDK's types know neither Optimism nor a partial URL map; at run time both work.
    chainId: network.id as SupportedChainId,
    baseUrls: { [network.id]: orderbookUrl } as ApiBaseUrls,
    // Callers decide what is safe to repeat, and our own queues when a request leaves.
    backoffOpts: { numOfAttempts: 1 },
    limiterOpts: { tokensPerInterval: Number.MAX_SAFE_INTEGER, interval: 'second' },
  })

  /** The gateway counts each class of routes by itself, so a refusal in one holds back nothing in the other. */
  function createAsker(routes: keyof typeof COW_LIMITS) {
    const limit = isRateLimited ? COW_LIMITS[routes] : NO_LIMIT
    const enqueue = createRequestQueue(limit, usageStoreFor(`${orderbookUrl} ${routes}`))
    return async <Schema extends z.ZodMiniType>(schema: Schema, request: () => Promise<unknown>, turn = READ) => {
      if (!orderbookUrl) throw noOrderbook(network.name)
      return enqueue(async () => {
        try {
          return schema.parse(await untilAborted(request(), AbortSignal.timeout(TIMEOUT_MS)))
        } catch (cause) {
          throw toOrderbookError(cause)
        }
      }, turn)
    }
  }
  const askPrice = createAsker('quotes')
  const ask = createAsker('orders')
  const lookUp = (uids: readonly Hex[]) => () => postJson(`${orderbookUrl}/api/v1/orders/by_uids`, uids)

  return {
    quote: (request: OrderQuoteRequest, signal?: AbortSignal) =>
      askPrice(quoteReplySchema, () => api.getQuote(request), { priority: 'person', signal }),
    /** Native atoms per atom of the token. */
    nativePrice: (token: Address, turn: Turn) =>
      askPrice(nativePriceSchema, () => api.getNativePrice(token), { ...turn, key: token }).then(({ price }) => price),
    post: (order: OrderCreation) => ask(uidSchema, () => api.sendOrder(order), WRITE),
    cancel: (request: OrderCancellations) => ask(z.unknown(), () => api.sendSignedOrderCancellations(request), WRITE),
    uploadAppData: (hash: Hex, document: string) => ask(z.unknown(), () => api.uploadAppData(hash, document), WRITE),
    /** Null while the orderbook does not know it, as happens just after an order is placed. */
    order: (uid: Hex) => ask(placedOrderSchema, () => api.getOrder(uid)).catch(nullIfNotFound),
    /** Unlike `order`, false only on the orderbook's own word, and not on a gateway's 404. */
    knows: (uid: Hex) =>
      ask(placedOrderSchema, () => api.getOrder(uid)).then(
        () => true,
        (error) => (hasCode(error, 'NotFound') && isRefusal(error) ? false : Promise.reject(error)),
      ),
    auctionStage: (uid: Hex) =>
      ask(auctionStageSchema, () => api.getOrderCompetitionStatus(uid)).then(({ type }) => type, nullIfNotFound),
    /** Newest first. */
    orders: (owner: Address, page: { offset: number; limit: number }) =>
      ask(z.array(placedOrderSchema), () => api.getOrders({ owner, ...page })),
    /** At most one batch. Orders that the orderbook does not know are left out. */
    ordersByUid: (uids: readonly Hex[]) =>
      ask(ordersByUidSchema, lookUp(uids)).then((entries) => entries.flatMap(({ order }) => order ?? [])),
    quotedOrders: (uids: readonly Hex[]) =>
      ask(quotedOrdersSchema, lookUp(uids)).then((entries) => entries.flatMap(({ order }) => order ?? [])),
    fills: (orderUid: Hex) => ask(z.array(fillSchema), () => api.getTrades({ orderUid, limit: MAX_PAGE })),
  }
}

export function noOrderbook(networkName: string): TradeError {
  return new TradeError(message('noOrderbook', { network: networkName }), { code: 'NoOrderbook' })
}

export function uidBatches(uids: readonly Hex[]): Hex[][] {
  return Array.from({ length: Math.ceil(uids.length / MAX_UIDS) }, (_, index) =>
    uids.slice(index * MAX_UIDS, (index + 1) * MAX_UIDS),
  )
}

async function postJson(url: string, body: unknown): Promise<unknown> {
  const headers = { 'content-type': 'application/json' }
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) })
  const reply = parseJson(await response.text())
  if (!response.ok) throw new OrderBookApiError(response, reply)
  return reply
}

function nullIfNotFound(error: unknown): null {
  if (hasCode(error, 'NotFound')) return null
  throw error
}
