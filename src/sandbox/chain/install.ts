import { type Address, decodeFunctionResult, encodeFunctionData, type Hex, multicall3Abi } from 'viem'
import { MULTICALL3 } from '../../market/contracts.ts'
import type { Chain, Transaction } from './chain.ts'

export interface Installation {
  address: Address
  creationCode: Hex
}

/** Puts contracts at chosen addresses. Each constructor runs in place, so storage and immutables come out right. */
export async function install(chain: Chain, contracts: Installation[]): Promise<void> {
  await Promise.all(contracts.map(({ address, creationCode }) => chain.rpc('anvil_setCode', address, creationCode)))
  const construct = multicall(contracts.map(({ address }) => ({ to: address, data: '0x' })))
  const data = await chain.rpc<Hex>('eth_call', construct, 'latest')
  const runtime = decodeFunctionResult({ abi: multicall3Abi, functionName: 'aggregate3', data })
  await chain.send(construct)
  await Promise.all(runtime.map(({ returnData }, at) => chain.rpc('anvil_setCode', contracts[at]?.address, returnData)))
}

export function multicall(calls: Transaction[]): Transaction {
  const entries = calls.map(({ to, data }) => ({ target: to, allowFailure: false, callData: data }))
  return {
    to: MULTICALL3,
    data: encodeFunctionData({ abi: multicall3Abi, functionName: 'aggregate3', args: [entries] }),
  }
}
