import { encodeFunctionData } from 'viem'
import { settlementAbi } from '../chain/protocol-abis.ts'
import { readContract } from '../chain/read.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'
import type { Transaction } from './transactions.ts'

/** How a smart account signs: a posted order can do nothing until this transaction confirms it. */
export function presignature({ rpc, contracts }: Venue, uid: Hex): Transaction {
  const settlement = { address: contracts.settlement, abi: settlementAbi } as const
  const data = encodeFunctionData({ ...settlement, functionName: 'setPreSignature', args: [uid, true] })
  return {
    call: { to: settlement.address, data },
    tookEffect: async () =>
      (await readContract(rpc, { ...settlement, functionName: 'preSignature', args: [uid] })) > 0n,
  }
}
