import type { Address } from '../../market/address.ts'
import { MULTICALL3 } from '../../market/contracts.ts'
import { isNative, type Token } from '../../market/tokens.ts'
import type { Venue } from '../venue.ts'
import { multicallAbi, tokenAbi } from './abis.ts'
import { readMany } from './read.ts'

/** By checksummed token address. A token that would not say is left out. */
export type Balances = Partial<Record<Address, bigint>>

export function balanceRead(token: Pick<Token, 'address'>, owner: Address) {
  return isNative(token)
    ? ({ address: MULTICALL3, abi: multicallAbi, functionName: 'getEthBalance', args: [owner] } as const)
    : ({ address: token.address, abi: tokenAbi, functionName: 'balanceOf', args: [owner] } as const)
}

export function allowanceRead({ contracts }: Venue, token: Pick<Token, 'address'>, owner: Address) {
  return {
    address: token.address,
    abi: tokenAbi,
    functionName: 'allowance',
    args: [owner, contracts.vaultRelayer],
  } as const
}

export async function readBalances(venue: Venue, owner: Address, tokens: readonly Token[]): Promise<Balances> {
  const results = await readMany(
    venue,
    tokens.map((token) => balanceRead(token, owner)),
  )
  return Object.fromEntries(tokens.map((token, index) => [token.address, results[index]?.result]))
}
