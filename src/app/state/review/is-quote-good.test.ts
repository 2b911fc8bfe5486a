import { expect, onTestFinished, test, vi } from 'vitest'
import { saying } from '../../../messages/testing/saying.ts'
import { isQuoteGood } from './is-quote-good.ts'

const stale = { sellAmount: 99n, buyAmount: 50n, feeAmount: 1n, staleAt: 0 }

test('a fresh quote is not asked for again', async () => {
  const requote = vi.fn()
  expect(await isQuoteGood({ ...stale, staleAt: Date.now() + 60_000 }, requote)).toBe(true)
  expect(requote).not.toHaveBeenCalled()
})

test.each([
  [{ id: 2 }, true],
  [{ buyAmount: 49n }, false],
  [{ buyAmount: 51n }, false],
  [{ feeAmount: 2n }, false],
])('a stale quote that comes back as %o is good: %s', async (change, isGood) => {
  expect(await isQuoteGood(stale, async () => ({ ...stale, ...change }))).toBe(isGood)
})

test('with no new quote, or none in time, nothing goes on', async () => {
  await expect(isQuoteGood(stale, () => Promise.reject(new Error('down')))).rejects.toEqual(saying('too old to sign'))
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(AbortSignal.abort())
  onTestFinished(() => timeout.mockRestore())
  await expect(isQuoteGood(stale, () => new Promise(() => {}))).rejects.toEqual(saying('too old to sign'))
})
