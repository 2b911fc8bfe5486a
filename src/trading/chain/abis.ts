import type { AbiParameter, AbiStateMutability } from 'viem'

// Every swap loads these, so they do without `parseAbi` and its 4 kB.
function method<
  const Name extends string,
  const Mutability extends AbiStateMutability,
  const Inputs extends readonly AbiParameter[],
  const Outputs extends readonly AbiParameter[],
>(name: Name, stateMutability: Mutability, inputs: Inputs, outputs: Outputs) {
  return { type: 'function', name, stateMutability, inputs, outputs } as const
}

const address = { type: 'address' } as const
const bytes32 = { type: 'bytes32' } as const
const string = { type: 'string' } as const
const uint8 = { type: 'uint8' } as const
const uint256 = { type: 'uint256' } as const

export const tokenAbi = [
  method('name', 'view', [], [string]),
  method('symbol', 'view', [], [string]),
  method('decimals', 'view', [], [uint8]),
  method('balanceOf', 'view', [address], [uint256]),
  method('allowance', 'view', [address, address], [uint256]),
  // No return value, because USDT gives none.
  method('approve', 'nonpayable', [address, uint256], []),
  method('version', 'view', [], [string]),
  method('DOMAIN_SEPARATOR', 'view', [], [bytes32]),
  method('PERMIT_TYPEHASH', 'view', [], [bytes32]),
  method('nonces', 'view', [address], [uint256]),
  // Owner, spender, value, deadline, v, r, s.
  method('permit', 'nonpayable', [address, address, uint256, uint256, uint8, bytes32, bytes32], []),
  method('deposit', 'payable', [], []),
  method('withdraw', 'nonpayable', [uint256], []),
] as const

/** Tokens from before the standard settled, such as MKR, give their labels as 32 bytes. */
export const earlyTokenAbi = [method('name', 'view', [], [bytes32]), method('symbol', 'view', [], [bytes32])] as const

const calls = {
  type: 'tuple[]',
  components: [
    { name: 'target', type: 'address' },
    { name: 'allowFailure', type: 'bool' },
    { name: 'callData', type: 'bytes' },
  ],
} as const
const replies = {
  type: 'tuple[]',
  components: [
    { name: 'success', type: 'bool' },
    { name: 'returnData', type: 'bytes' },
  ],
} as const

export const multicallAbi = [
  method('aggregate3', 'view', [calls], [replies]),
  method('getEthBalance', 'view', [address], [uint256]),
  method('getCurrentBlockTimestamp', 'view', [], [uint256]),
] as const
