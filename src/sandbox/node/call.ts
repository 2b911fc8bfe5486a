import type { Chain } from '../chain/chain.ts'

export interface Call {
  method: string
  params: unknown[]
}

/** A JSON-RPC reply without its envelope. */
export interface Outcome {
  result?: unknown
  error?: { code: number; message: string; data?: unknown }
}

export function failure(code: number, message: string): Outcome {
  return { error: { code, message } }
}

/** Anvil's own answer, with its errors as it writes them. */
export async function forward(chain: Chain, call: Call): Promise<Outcome> {
  const response = await fetch(chain.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ jsonrpc: '2.0', id: 1, ...call }),
  })
  const { result, error }: Outcome = await response.json()
  return error ? { error } : { result }
}
