import {
  type Address,
  concat,
  encodeFunctionData,
  getContractAddress,
  keccak256,
  pad,
  zeroAddress,
  zeroHash,
} from 'viem'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import { safeAbi } from './abis.ts'
import { safeCode } from './bytecode.ts'
import type { Chain } from './chain.ts'
import type { Installation } from './install.ts'

export const SAFE_SINGLETON = '0xFf51A5898e281Db6DfC7855790607438dF2ca44b'
const PROXY_FACTORY = '0x14F2982D601c9458F93bd70B218933A6f8165e7b'
const COMPATIBILITY_HANDLER = '0x3EfCBb83A4A7AfcB4F68D501E2c2203a38be77f4'
const MULTI_SEND_CALL_ONLY = '0xA83c336B20401Af773B6219BA5027174338D1836'

export function safeContracts(): Installation[] {
  return [
    { address: SAFE_SINGLETON, creationCode: safeCode('', 'Safe') },
    { address: PROXY_FACTORY, creationCode: safeCode('proxies/', 'SafeProxyFactory') },
    { address: MULTI_SEND_CALL_ONLY, creationCode: safeCode('libraries/', 'MultiSendCallOnly') },
    { address: COMPATIBILITY_HANDLER, creationCode: safeCode('handler/', 'CompatibilityFallbackHandler') },
    { address: TWAP_CONTRACTS.safeFallbackHandler, creationCode: safeCode('handler/', 'ExtensibleFallbackHandler') },
  ]
}

/** The owner's 1-of-1 Safe, created if it is missing. Its address is the same on every network. */
export async function ensureSafe(chain: Chain, owner: Address): Promise<Address> {
  const setup = encodeFunctionData({
    abi: safeAbi,
    functionName: 'setup',
    args: [[owner], 1n, zeroAddress, '0x', COMPATIBILITY_HANDLER, zeroAddress, 0n, zeroAddress],
  })
  const address = getContractAddress({
    opcode: 'CREATE2',
    from: PROXY_FACTORY,
    salt: keccak256(concat([keccak256(setup), zeroHash])),
    bytecode: concat([safeCode('proxies/', 'SafeProxy'), pad(SAFE_SINGLETON)]),
  })
  if (!(await chain.client.getCode({ address }))) {
    const args = [SAFE_SINGLETON, setup, 0n] as const
    await chain.send({
      to: PROXY_FACTORY,
      data: encodeFunctionData({ abi: safeAbi, functionName: 'createProxyWithNonce', args }),
    })
  }
  return address
}
