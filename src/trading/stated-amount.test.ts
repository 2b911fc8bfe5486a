import { parseEther } from 'viem'
import { expect, it } from 'vitest'
import { ratio } from '../market/ratio.ts'
import { saying } from '../messages/testing/saying.ts'
import { checkFunds } from './order/check-funds.ts'
import { amountFromDollars, amountFromShare, amountFromTokens } from './stated-amount.ts'
import { token } from './testing/fixtures.ts'

const [USDC, ETH] = [token('USDC'), token('ETH')]

it('cuts extra decimals visibly, and refuses what comes to nothing or too much', () => {
  expect(amountFromTokens('100', USDC)).toEqual({ atoms: 100_000_000n })
  expect(amountFromTokens('12.34567891', USDC)).toEqual({
    atoms: 12_345_678n,
    note: saying('USDC has 6 decimals, so the amount is cut to 12.345678 USDC.'),
  })
  expect(() => amountFromTokens('0.0000001', USDC)).toThrow(saying('too small'))
  expect(() => amountFromTokens('9'.repeat(60), USDC)).toThrow(saying('than an order can hold'))
})

it('converts dollars at a price that it states', () => {
  expect(amountFromDollars('50', ETH, ratio(2500n))).toEqual({
    atoms: parseEther('0.02'),
    note: saying('$50.00 is 0.02 ETH at $2,500 per ETH.'),
  })
})

it('takes a share of the balance, keeping gas back from the native coin', () => {
  expect(amountFromShare('50', USDC, 500_000_000n).atoms).toBe(250_000_000n)
  expect(amountFromShare('100', ETH, parseEther('0.05'))).toEqual({
    atoms: parseEther('0.045'),
    note: saying('0.005 ETH kept for network fees'),
  })
  expect(() => amountFromShare('50', USDC, 0n)).toThrow(saying('You hold no USDC on Ethereum'))
})

it('explains network fees when the whole native balance is typed', () => {
  const all = parseEther('0.05')
  expect(() => checkFunds({ sellToken: ETH, sellAmount: all }, { funds: { balance: all } })).toThrow(
    saying('Keep some ETH for network fees: you can sell up to 0.045 ETH.'),
  )
})
