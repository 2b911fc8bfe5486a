import { decodeFunctionResult, encodeFunctionData, slice } from 'viem'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { probeAbi, settlementAbi } from '../chain/abis.ts'
import type { Chain } from '../chain/chain.ts'
import { ORDER_PROBE } from '../chain/deploy.ts'
import type { StoredOrder } from './stored-order.ts'

export type Probe = NonNullable<Awaited<ReturnType<typeof probe>>>

/** Pre-hooks run with the first fill only. */
export function getPendingPreInteractions(order: StoredOrder) {
  return order.onChain.trades.length > 0 ? [] : order.interactions.pre
}

/** Simulates the pre-hooks, the ERC-1271 check and a transfer of `amount`. Undefined if the simulation reverts. */
export async function probe(chain: Chain, order: StoredOrder, amount: bigint) {
  const signatureCheck =
    order.signingScheme === 'eip1271'
      ? encodeFunctionData({
          abi: probeAbi,
          functionName: 'isValidSignature',
          args: [slice(order.uid, 0, 32), order.signature],
        })
      : '0x'
  const pre = getPendingPreInteractions(order)
  const question = { pre, owner: order.owner, token: order.terms.sellToken, amount, signatureCheck }
  try {
    const data = await chain.client.readContract({
      address: COW_CONTRACTS.settlement,
      abi: settlementAbi,
      functionName: 'simulateDelegatecall',
      args: [ORDER_PROBE, encodeFunctionData({ abi: probeAbi, functionName: 'probe', args: [question] })],
    })
    return decodeFunctionResult({ abi: probeAbi, functionName: 'probe', data })
  } catch {
    return undefined
  }
}
