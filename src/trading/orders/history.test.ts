import { expect, test } from 'vitest'
import { syncHistory } from './history.ts'
import { getPollInterval } from './poll-interval.ts'
import { placedOrder } from './testing/placed-order.ts'

function bookOf(count) {
  const orders = []
  const add = (more, changes = { status: 'expired' }) => {
    for (let left = more; left > 0; left--) orders.unshift(placedOrder(changes, orders.length + 1))
  }
  add(count)
  const asked = []
  const orderbook = {
    orders: async (_owner, { offset, limit }) => structuredClone(orders.slice(offset, offset + limit)),
    async ordersByUid(uids) {
      asked.push(uids)
      return structuredClone(orders.filter(({ uid }) => uids.includes(uid)))
    },
  }
  const sync = (known?) => syncHistory({ orderbook }, '0x', { known })
  async function readAll(known?) {
    const history = await sync(known)
    return history.nextOffset === undefined ? history : readAll(history)
  }
  return { orders, add, asked, sync, readAll }
}

test('every order is read once, though new ones arrive between pages and in bursts', async () => {
  const book = bookOf(1300)
  let history = await book.sync()
  book.add(7)
  history = await book.sync(history)
  book.add(150)
  expect((await book.readAll(history)).orders).toEqual(book.orders)
})

test('only what can still change is asked again, and an unchanged list stays the same object', async () => {
  const book = bookOf(700)
  const oldest = Object.assign(book.orders.at(-1), { status: 'open' })
  const first = await book.readAll()
  const second = await book.sync(first)
  expect(second.orders).toBe(first.orders)
  expect(book.asked).toEqual([[oldest.uid]])

  oldest.status = 'cancelled'
  const cancelled = await book.sync(second)
  oldest.status = 'fulfilled'
  expect((await book.sync(cancelled)).orders.at(-1).status).toBe('fulfilled')
})

test('polling slows when idle, hidden, costly or refused', () => {
  const resting = { orders: [placedOrder()], changedAt: {}, requests: 1 }
  const delay = (history, more = {}) => getPollInterval(history, { sinceActionMs: 1e9, isHidden: false, ...more })
  expect(delay(resting, { sinceActionMs: 0 })).toBeLessThan(delay(resting))
  expect(delay({ ...resting, orders: [] })).toBeGreaterThan(delay(resting))
  expect(delay(resting, { isHidden: true })).toBeGreaterThan(delay(resting))
  expect(delay({ ...resting, requests: 2 })).toBe(2 * delay(resting))
  expect(delay(resting, { retryAfterMs: 90_000 })).toBe(90_000)
  expect(delay(resting, { failingForMs: 20_000 })).toBe(20_000)
})
