import { expect, test } from 'vitest'
import { NATIVE_ADDRESS } from '../../market/address.ts'
import { networkById } from '../../market/networks.ts'
import { liveDeployment } from '../deployment.ts'
import { token } from '../testing/fixtures.ts'
import { createVenue } from '../venue.ts'
import { listPlacements } from './placements.ts'
import { selectNearMatches, selectPlacements } from './select-placements.ts'
import { placedOrder } from './testing/placed-order.ts'

const [ethereum, base] = [1, 8453].map((id) => createVenue(liveDeployment(networkById(id), {})))
const pepe = { chainId: 1, address: `0x${'77'.repeat(20)}`, symbol: 'PEPE', origin: 'contract' }
const impostor = { chainId: 1, address: `0x${'88'.repeat(20)}`, symbol: 'USDC', origin: 'contract' }
const start = 4_000_000_000
const pair = (sold, bought, chainId) => ({
  sellToken: token(sold, chainId).address,
  buyToken: token(bought, chainId).address,
})

function part(index) {
  const schedule = { start, intervalSeconds: 3600, parts: 2 }
  const fullAppData = JSON.stringify({ metadata: { validFrom: start + index * 3600, schedule } })
  return placedOrder({ ...pair('DAI', 'WETH'), fullAppData }, 5 + index)
}

const placements = [
  ...listPlacements(ethereum, [
    placedOrder({}, 1),
    placedOrder(pair('USDC', 'WETH'), 2),
    placedOrder({ sellToken: NATIVE_ADDRESS, buyToken: pepe.address, fullAppData: '{}' }, 3),
    placedOrder({ sellToken: impostor.address, buyToken: token('DAI').address, kind: 'buy' }, 4),
    part(0),
    part(1),
    placedOrder({ status: 'fulfilled' }, 9),
  ]),
  ...listPlacements(base, [placedOrder(pair('WETH', 'USDC', 8453), 8)]),
]

test.each([
  [{}, [8, 5, 4, 3, 2, 1]],
  [{ kind: 'orders' }, [9, 8, 5, 4, 3, 2, 1]],
  [{ last: true }, [8]],
  [{ kind: 'orders', last: true }, [9]],
  [{ last: true, tokens: ['DAI'] }, [5]],
  [{ chain: 'base' }, [8]],
  [{ type: 'twap' }, [5]],
  [{ type: 'market' }, [3]],
  [{ tokens: ['ETH'] }, [8, 5, 3, 2, 1]],
  [{ tokens: ['ETH'], side: 'buy' }, [5, 2]],
  [{ tokens: ['WETH'], side: 'sell' }, [8, 3, 1]],
  [{ tokens: ['ETH', 'USDC'] }, [8, 2, 1]],
  [{ tokens: ['ETH', 'USDC'], side: 'buy' }, [2]],
  [{ tokens: ['USDC'] }, [8, 2, 1]],
  [{ tokens: ['PEPE'] }, [3]],
  [{ tokens: [impostor.address] }, [4]],
  [{ tokens: ['NOPE'] }, []],
  [{ side: 'buy' }, [4]],
])('%j means orders %j', (selection, numbers) => {
  const selected = selectPlacements(placements, { kind: 'cancel', ...selection }, [pepe, impostor])
  expect(selected.map(({ placedAt }) => placedAt - 1_800_000_000)).toEqual(numbers)
})

test.each([
  [{ tokens: ['ETH'] }, []],
  [{ tokens: ['ETH', 'USDC'] }, [5, 3]],
  [{ tokens: ['DAI', 'PEPE'], side: 'buy' }, [4, 3]],
])('%j may also mean orders %j', (selection, numbers) => {
  const near = selectNearMatches(placements, { kind: 'cancel', ...selection }, [pepe, impostor])
  expect(near.map(({ placedAt }) => placedAt - 1_800_000_000)).toEqual(numbers)
})
