import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { createServer } from '../server.ts'
import { parseSettings } from '../settings.ts'

export const EXAMPLE = 'swap 100 USDC for ETH on Base'

/** The server with no port, on a clock that the test moves. */
export async function testServer(env = {}, options = {}) {
  const clock = { ms: 0 }
  // lru-cache never expires what was stored at time 0.
  const now = () => 1000 + clock.ms
  const { app, close } = await createServer({ settings: parseSettings(env), now, ...options })
  onTestFinished(close)

  async function send({ from = '127.0.0.1', ...init }) {
    const bindings = { incoming: { socket: { remoteAddress: from } } }
    const response = await app.request('/api/intent', { method: 'POST', ...init }, bindings)
    const body = await response.text()
    return { status: response.status, headers: Object.fromEntries(response.headers), ...(body && JSON.parse(body)) }
  }
  const ask = (text = EXAMPLE, init = {}) => send({ body: JSON.stringify({ text }), ...init })
  return { app, clock, send, ask }
}

export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'plainswap-'))
  onTestFinished(() => rmSync(path, { recursive: true }))
  return path
}
