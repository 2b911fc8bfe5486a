import { concat, encodeFunctionData, type Hex, zeroAddress, zeroHash } from 'viem'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { settlementAbi } from '../chain/abis.ts'
import type { Transaction } from '../chain/chain.ts'
import { SAFE_SINGLETON } from '../chain/safe.ts'
import { getPendingPreInteractions } from '../orderbook/probe.ts'
import { SIGNING_SCHEMES } from '../orderbook/requests.ts'
import type { StoredOrder } from '../orderbook/stored-order.ts'
import type { Fill } from './plan-fill.ts'

/** A `settle` call for one fill, paid out of the settlement contract's own holdings. */
export function encodeSettlement(order: StoredOrder, fill: Fill): Transaction {
  const { terms } = order
  const receiver = terms.receiver ?? zeroAddress
  const flags =
    (terms.kind === 'buy' ? 1 : 0) |
    (terms.partiallyFillable ? 2 : 0) |
    (SIGNING_SCHEMES.indexOf(order.signingScheme) << 5)
  const trade = {
    ...terms,
    receiver,
    sellTokenIndex: 0n,
    buyTokenIndex: 1n,
    flags: BigInt(flags),
    executedAmount: terms.kind === 'sell' ? fill.sellAmount : fill.buyAmount,
    signature: contractSignature(order),
  }
  // Each token is priced at the other's amount, which makes the contract arrive at exactly this fill.
  const prices = [fill.buyAmount, fill.sellAmount]
  const interactions = [getPendingPreInteractions(order), [], order.interactions.post] as const
  return {
    to: COW_CONTRACTS.settlement,
    data: encodeFunctionData({
      abi: settlementAbi,
      functionName: 'settle',
      args: [[terms.sellToken, terms.buyToken], prices, [trade], interactions],
    }),
    // Native coin is sent with 2300 gas, which is enough for a Safe only if its proxy's storage is already warm.
    accessList: [
      { address: receiver === zeroAddress ? order.owner : receiver, storageKeys: [zeroHash] },
      { address: SAFE_SINGLETON, storageKeys: [] },
    ],
  }
}

function contractSignature({ signingScheme, owner, signature }: StoredOrder): Hex {
  if (signingScheme === 'presign') return owner
  return signingScheme === 'eip1271' ? concat([owner, signature]) : signature
}
