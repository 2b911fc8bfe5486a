import { Twap } from '@cowprotocol/sdk-composable'
import { ViemAdapter } from '@cowprotocol/sdk-viem-adapter'
import { createPublicClient, custom, parseEther, zeroAddress } from 'viem'
import { expect, it } from 'vitest'
import { ratio } from '../../market/ratio.ts'
import { inWords, saying } from '../../messages/testing/saying.ts'
import { describeProposal } from '../order/describe.ts'
import { OWNER, proposalInput, token } from '../testing/fixtures.ts'
import { conditionalOrderId } from './composable-cow.ts'
import { partTrade, proposeTwap } from './propose-twap.ts'
import { creationCall, scheduleOrder } from './safe.ts'
import { getTiming } from './schedule.ts'

const NOW = 1_800_000_000

/** USDC for WETH at 2,500, with no costs. */
function propose({ kind = 'sell', amount = 1_000_000_000n, draft, ...rest }) {
  const input = proposalInput({
    trade: { kind, amount, sellToken: token('USDC'), buyToken: token('WETH') },
    draft: { type: 'twap', ...draft },
    prices: { sell: ratio(1n), buy: ratio(2500n) },
    now: NOW,
    ...rest,
  })
  const sellAmount = partTrade(input).amount
  return proposeTwap({
    ...input,
    quote: { sellAmount, buyAmount: sellAmount * 400_000_000n, feeAmount: 0n, protocolFeeBps: 0 },
  })
}

it.each([
  [{}, 4, 3600],
  [{ durationSeconds: 18_000 }, 5, 3600],
  [{ durationSeconds: 172_800 }, 2, 86_400],
  [{ durationSeconds: 1800 }, 6, 300],
  [{ durationSeconds: 3600, parts: 7 }, 7, 514],
  [{ durationSeconds: 7300, intervalSeconds: 3600 }, 2, 3600],
])('completes %j to %i parts, %i s apart', (draft, parts, intervalSeconds) => {
  expect(getTiming(draft)).toEqual({ parts, intervalSeconds })
})

it('protects each part’s price, and explains a remainder', () => {
  const proposal = propose({ draft: { parts: 3 } })
  expect(proposal.schedule).toMatchObject({ partSellAmount: 333_333_333n, partBuyAmount: 119_999_999_880_000_000n })
  expect(inWords(describeProposal(proposal))).toBe(
    'Sell 999.999999 USDC in 3 parts, one every hour, for at least 0.35999999964 WETH in all on Ethereum',
  )
  expect(proposal.notes).toEqual([saying('0.000001 USDC stays in your wallet')])
})

it.each([
  [{ amount: '70', amountUnit: 'usd' }, '70 USDC'],
  [{}, '2,500 USDC'],
  [{ limitPrice: '2400', limitPriceOf: 'buy' }, '2,400 USDC'],
])('converts an amount to buy once, visibly: %j', (draft, total) => {
  expect(propose({ kind: 'buy', amount: parseEther('1'), draft }).notes).toEqual([
    saying(`converted once, now, to ${total}`),
  ])
})

it.each([
  [{ amount: 1_000_000n, draft: { parts: 10 } }, 'worth $0.10, too small to settle'],
  [{ draft: { parts: 10, durationSeconds: 600 } }, '1 minute apart'],
  [{ draft: { limitPriceUnit: 'token' } }, 'At what price'],
  [{ draft: { parts: 1 } }, 'at least 2 parts'],
  [{ draft: { parts: 13 } }, 'fewer, larger parts, or connect a Safe'],
  [{ draft: { parts: 12, intervalSeconds: 4_000_000 } }, 'a year at most'],
  [{ options: { protectionBps: 10_000 } }, 'sold for nothing'],
  [{ options: { startsAt: NOW - 1 } }, 'start time has passed'],
])('refuses case %#: $1', (changes, message) => {
  expect(() => propose(changes)).toThrow(saying(message))
})

it.each([undefined, NOW + 3600])('a Safe’s calldata and id equal sdk-composable’s, starting at %s', (startsAt) => {
  const { terms, schedule } = propose({ draft: { parts: 24 }, options: { startsAt }, isContractAccount: true })
  const [appData, salt] = [`0x${'ab'.repeat(32)}`, `0x${'01'.repeat(32)}`]
  const order = scheduleOrder(terms, schedule, { safe: OWNER, appData, salt })

  const provider = createPublicClient({
    transport: custom({ request: () => Promise.reject(new Error('No chain here.')) }),
  })
  const data = {
    sellToken: terms.sellToken.address,
    buyToken: terms.buyToken.address,
    receiver: zeroAddress,
    sellAmount: terms.sellAmount,
    buyAmount: terms.buyAmount,
    numberOfParts: 24n,
    timeBetweenParts: 3600n,
    appData,
    ...(startsAt && { startTime: { startType: 'AT_EPOCH', epoch: BigInt(startsAt) } }),
  }
  const reference = new Twap({ handler: order.handler, salt, data }, new ViemAdapter({ provider }))
  expect([conditionalOrderId(order), creationCall(order, schedule).data]).toEqual([
    reference.id,
    reference.createCalldata,
  ])
})

it('guards a fixed price as a limit order’s, and leaves protection more room', () => {
  const levelAt = (changes) => propose(changes).guards[0]?.level
  const fixed = (limitPrice) => levelAt({ draft: { limitPrice, limitPriceOf: 'sell' } })
  expect(['0.0005', '0.00039', '0.00035', '0.0003'].map(fixed)).toEqual([undefined, 'warn', 'type', 'block'])
  expect([1000, 1001, 2500, 5001].map((protectionBps) => levelAt({ options: { protectionBps } }))).toEqual([
    undefined,
    'warn',
    'type',
    'block',
  ])
})
