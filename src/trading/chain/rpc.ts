import { BaseError, custom, http, type Transport } from 'viem'

const RPC_TIMEOUT_MS = 8_000
const REVERT_CODE = 3
/** As geth, reth, Nethermind and anvil word it. Only some of them give the code. */
const EXECUTION_FAILURE = /revert|out ?of ?gas|gas required exceeds|opcode|invalid jump|vm (execution )?error/i

/** Tries each endpoint in turn. One that fails goes to the back, so that a dead one is waited for only once. */
export function createEndpoints(urls: readonly string[]): { transport: Transport; currentUrl(): string | undefined } {
  let endpoints = urls.map((url) => ({ url, ...http(url, { timeout: RPC_TIMEOUT_MS, retryCount: 0 })({}) }))

  async function request(call: { method: string; params?: unknown }): Promise<unknown> {
    let failure: unknown
    for (const endpoint of endpoints) {
      try {
        return await endpoint.request(call)
      } catch (error) {
        if (isRevert(error)) throw error
        failure = error
        endpoints = [...endpoints.filter((other) => other !== endpoint), endpoint]
      }
    }
    throw failure
  }

  return { transport: custom({ request }, { retryCount: 0 }), currentUrl: () => endpoints[0]?.url }
}

/** The node ran the call and the contract refused it. Any other failure says nothing about the contract. */
export function isRevert(error: unknown): boolean {
  const cause = error instanceof BaseError ? error.walk() : error
  if (typeof cause !== 'object' || cause === null || !('code' in cause)) return false
  return cause.code === REVERT_CODE || ('message' in cause && EXECUTION_FAILURE.test(String(cause.message)))
}
