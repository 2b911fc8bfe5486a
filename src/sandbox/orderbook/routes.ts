import { type Context, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { type Address, stringify } from 'viem'
import { toSignificant } from '../../market/ratio.ts'
import type { Exchange } from '../exchange.ts'
import { address, hash, parse, readJson, uid } from '../input.ts'
import { MAX_DOCUMENT_BYTES, parseDocument } from './app-data.ts'
import { cancelOrders } from './cancel-orders.ts'
import { checkSupported, noLiquidity } from './estimate.ts'
import { placeOrder } from './place-order.ts'
import { answerQuote } from './quote.ts'
import { Refusal } from './refusal.ts'
import * as requests from './requests.ts'
import { hashCancellation, hashCancellations } from './signatures.ts'
import { formatCompetition, formatOrder, formatTrades, getSurplusInWei } from './views.ts'

const MAX_UIDS = 128

/** The routes of CoW's orderbook, below `/api`. */
export function createOrderbookRoutes(exchange: Exchange, onNewOrder: () => void): Hono {
  const { chain, market, book } = exchange
  const app = new Hono()

  function getNamedOrder(c: Context) {
    const order = book.orders.get(parse(uid, c.req.param('uid')))
    if (!order) throw new Refusal('NotFound', 'The order was not found.', { status: 404 })
    return order
  }

  function getAccountOrders(account: Address) {
    return [...book.orders.values()].filter(({ owner, ethFlow }) => owner === account || ethFlow?.user === account)
  }

  function getAskedTrades(c: Context) {
    const { owner, orderUid } = parse(requests.tradesQuery, c.req.query())
    if (!owner === !orderUid) throw new Refusal('InvalidTradeFilter', 'Give exactly one of owner and orderUid.')
    return formatTrades(
      owner ? getAccountOrders(owner) : [...book.orders.values()].filter((order) => order.uid === orderUid),
    )
  }

  app.post('/v1/quote', async (c) =>
    json(c, answerQuote(exchange, parse(requests.quoteRequest, await readJson(c), 422))),
  )

  app.post('/v1/orders', async (c) => {
    const placed = await placeOrder(exchange, parse(requests.orderRequest, await readJson(c), 422))
    onNewOrder()
    return json(c, placed, 201)
  })

  app.post('/v1/orders/by_uids', async (c) => {
    const uids = parse(requests.uidsRequest, await readJson(c), 422)
    if (uids.length > MAX_UIDS) return c.text(`At most ${MAX_UIDS} orders can be asked for at once.`, 400)
    const found = [...book.orders.values()].filter((order) => uids.includes(order.uid))
    const entries = found.map((order) => ({ order: formatOrder(exchange, order) }))
    return json(c, entries)
  })

  app.get('/v1/orders/:uid', (c) => json(c, formatOrder(exchange, getNamedOrder(c))))
  app.get('/v1/orders/:uid/status', (c) => json(c, formatCompetition(getNamedOrder(c))))

  app.delete('/v1/orders', async (c) => {
    const { data } = requests.cancellationsRequest.safeParse(await c.req.json().catch(() => undefined))
    if (!data) return c.body(null, 400)
    if (data.orderUids.length > MAX_UIDS) return c.json({ errorType: 'InternalServerError', description: '' }, 500)
    await cancelOrders(exchange, data.orderUids, { ...data, digest: hashCancellations(chain.id, data.orderUids) })
    return c.json('Cancelled')
  })

  app.delete('/v1/orders/:uid', async (c) => {
    const named = parse(uid, c.req.param('uid'))
    const signed = parse(requests.cancellationRequest, await readJson(c), 422)
    await cancelOrders(exchange, [named], { ...signed, digest: hashCancellation(chain.id, named) })
    return c.json('Cancelled')
  })

  app.get('/v1/account/:owner/orders', (c) => {
    const orders = page(c, getAccountOrders(parse(address, c.req.param('owner'))).reverse(), 'LIMIT_OUT_OF_BOUNDS')
    const views = orders.map((order) => ({ ...formatOrder(exchange, order), quote: undefined }))
    return json(c, views)
  })

  app.get('/v1/trades', (c) => json(c, getAskedTrades(c)))
  app.get('/v2/trades', (c) => json(c, page(c, getAskedTrades(c), 'InvalidLimit')))

  app.put('/v1/app_data/:hash?', async (c) => {
    const expected = parse(hash.optional(), c.req.param('hash'))
    const { fullAppData } = parse(requests.appDataRequest, await readJson(c, MAX_DOCUMENT_BYTES), 422)
    const actual = parseDocument(fullAppData, 'AppDataInvalid').hash
    if (expected && expected !== actual) {
      throw new Refusal('AppDataHashMismatch', `The document hashes to ${actual}, not to ${expected}.`)
    }
    const isKnown = book.documents.has(actual)
    book.documents.set(actual, fullAppData)
    return c.json(actual, isKnown ? 200 : 201)
  })

  app.get('/v1/app_data/:hash', (c) => {
    const fullAppData = book.documents.get(parse(hash, c.req.param('hash')))
    return fullAppData ? c.json({ fullAppData }) : c.text('No document has this hash.', 404)
  })

  app.get('/v1/token/:token/native_price', (c) => {
    const token = parse(address, c.req.param('token'))
    checkSupported(market, token)
    const price = market.nativePrice(token)
    if (!price) throw noLiquidity()
    return c.json({ price: Number(toSignificant(price, 17)) })
  })

  app.get('/v1/users/:user/total_surplus', (c) => {
    const orders = getAccountOrders(parse(address, c.req.param('user')))
    return json(c, { totalSurplus: orders.reduce((sum, order) => sum + getSurplusInWei(market, order), 0n) })
  })

  app.get('/v1/version', (c) => c.text('plainswap-sandbox'))

  app.onError((error, c) => {
    if (error instanceof HTTPException) return error.getResponse()
    if (!(error instanceof Refusal))
      return c.json({ errorType: 'InternalServerError', description: error.message }, 500)
    const { status = 400, data } = error.answer
    return c.json({ errorType: error.errorType, description: error.message, data }, status)
  })
  return app
}

/** Writes every bigint as a decimal string. */
function json(c: Context, value: unknown, status: 200 | 201 = 200): Response {
  return c.body(stringify(value), status, { 'content-type': 'application/json' })
}

function page<Item>(c: Context, items: Item[], errorType: string): Item[] {
  const { offset, limit } = parse(requests.pageQuery, c.req.query())
  if (limit < 1 || limit > 1000) throw new Refusal(errorType, 'limit must be from 1 to 1000.')
  return items.slice(offset, offset + limit)
}
