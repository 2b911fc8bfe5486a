import { decodeFunctionData, encodeFunctionResult, type Hex, multicall3Abi, toFunctionSelector, zeroHash } from 'viem'

const BALANCE_READS = ['balanceOf(address)', 'getEthBalance(address)'].map((name) => toFunctionSelector(name))
const MULTICALL = toFunctionSelector('aggregate3((address,bool,bytes)[])')

/** Empty once the sandbox has stopped, as it may while a page is still open. */
export async function listStarted(sandboxUrl: string): Promise<number[]> {
  const reply = await fetch(`${sandboxUrl}/networks`).then(
    (response) => response.json(),
    () => undefined,
  )
  return reply?.started ?? []
}

/** The reply of a chain where nobody holds anything. Undefined unless the request only looks at an account. */
export function answerAsEmpty(request: { id: number; method: string; params?: { data?: Hex }[] } | null) {
  if (request?.method === 'eth_getCode') return { jsonrpc: '2.0', id: request.id, result: '0x' }
  const data = request?.method === 'eth_call' ? request.params?.[0]?.data : undefined
  if (!data?.startsWith(MULTICALL)) return undefined
  const calls = decodeFunctionData({ abi: multicall3Abi, data }).args?.[0] as readonly { callData: Hex }[]
  if (!calls.every(({ callData }) => BALANCE_READS.some((selector) => callData.startsWith(selector)))) return undefined
  const result = calls.map(() => ({ success: true, returnData: zeroHash }))
  return {
    jsonrpc: '2.0',
    id: request?.id,
    result: encodeFunctionResult({ abi: multicall3Abi, functionName: 'aggregate3', result }),
  }
}
