import {
  type Abi,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type ContractFunctionParameters,
  type ContractFunctionReturnType,
  decodeFunctionResult,
  encodeFunctionData,
  type MulticallContracts,
  type MulticallResults,
  type Narrow,
  numberToHex,
} from 'viem'
import type { Address } from '../../market/address.ts'
import { MULTICALL3 } from '../../market/contracts.ts'
import { type Message, message } from '../message.ts'
import type { Hex } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import { multicallAbi } from './abis.ts'
import { isRevert } from './rpc.ts'

type Reading = 'pure' | 'view'

export interface Call {
  to: Address
  data: Hex
  value?: bigint
}

/** Turns a failure of the RPC into a `TradeError`. */
export async function fromChain<T>({ network, rpcUrls }: Venue, reading: Promise<T>): Promise<T> {
  try {
    return await reading
  } catch (cause) {
    const hosts = [...new Set<string | Message>(rpcUrls.map((url) => new URL(url).host))]
    const anyHost = hosts.reduce((first, second) => message('either', { first, second }))
    throw new TradeError(message('rpcDown', { network: network.name, hosts: anyHost }), {
      code: 'RpcDown',
      transient: true,
      cause,
    })
  }
}

/**
 * One read of the latest block. It throws if the call reverts or its answer cannot be decoded. viem's own brings along
 * batching, state overrides and CCIP, none of which the page uses.
 */
export async function readContract<
  const Contract extends Abi,
  Name extends ContractFunctionName<Contract, Reading>,
  const Args extends ContractFunctionArgs<Contract, Reading, Name>,
>(
  rpc: Venue['rpc'],
  read: ContractFunctionParameters<Contract, Reading, Name, Args>,
): Promise<ContractFunctionReturnType<Contract, Reading, Name, Args>> {
  const call = read as ContractFunctionParameters<Abi>
  const params = { to: call.address, data: encodeFunctionData(call) }
  const data = await rpc.request({ method: 'eth_call', params: [params, 'latest'] })
  return decodeFunctionResult({ ...call, data }) as ContractFunctionReturnType<Contract, Reading, Name, Args>
}

/**
 * Many reads in one request. A read that the contract refuses gives a failed result, while a dead RPC throws.
 * viem's `multicall` reports both alike, which would make a dead RPC look like a token with no balance.
 */
export async function readMany<const Reads extends readonly unknown[]>(
  venue: Venue,
  reads: MulticallContracts<Narrow<Reads>, { mutability: Reading }>,
): Promise<MulticallResults<Reads, true, { error: Error; mutability: Reading }>> {
  const list = reads as readonly ContractFunctionParameters<Abi>[]
  const calls = list.map((read) => ({ target: read.address, allowFailure: true, callData: encodeFunctionData(read) }))
  const replies = await fromChain(
    venue,
    readContract(venue.rpc, { address: MULTICALL3, abi: multicallAbi, functionName: 'aggregate3', args: [calls] }),
  )
  const results = list.map((read, index) => {
    try {
      const reply = replies[index]
      if (!reply?.success) throw new Error('The call reverted.')
      return { status: 'success', result: decodeFunctionResult({ ...read, data: reply.returnData }) }
    } catch (error) {
      return { status: 'failure', error }
    }
  })
  return results as MulticallResults<Reads, true, { error: Error; mutability: Reading }>
}

/**
 * False only if the call reverts: an RPC that fails throws. A bare request, because viem's `call` downloads its CCIP
 * code whenever a call fails.
 */
export function wouldSucceed(venue: Venue, from: Address, { to, data, value = 0n, gas }: Call & { gas?: number }) {
  const call = { from, to, data, value: numberToHex(value), gas: gas === undefined ? undefined : numberToHex(gas) }
  const simulation = venue.rpc.request({ method: 'eth_call', params: [call, 'latest'] }).then(
    () => true,
    (error) => (isRevert(error) ? false : Promise.reject(error)),
  )
  return fromChain(venue, simulation)
}
