import { once } from 'node:events'
import { createServer } from 'node:http'
import { type AddressInfo, isIPv6 } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import type { Hono } from 'hono'
import { isLoopback } from '../market/loopback.ts'
import { StartError } from './start-error.ts'

/** Longer than the slowest honest request, which is a model call. */
const GRACE_MS = 6000

export function requireLoopback(host: string): void {
  if (isLoopback(formatHost(host))) return
  throw new StartError(`The Practice sandbox listens on loopback only, and HOST is ${host}. Unset HOST, or add --live.`)
}

export async function listen(app: Hono, host: string, port: number) {
  const server = createServer(getRequestListener(app.fetch))
  // Longer than the 60 s after which common proxies drop an idle connection, so that they never reuse a closed one.
  server.keepAliveTimeout = 65_000
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new StartError(explain(error, host, port))
  })
  const shownHost = host === '0.0.0.0' || host === '::' ? 'localhost' : formatHost(host)

  /** Takes no new request, and lets those under way finish. */
  async function close(): Promise<void> {
    const closed = once(server.close(), 'close')
    const sweep = setInterval(() => server.closeIdleConnections(), 20)
    const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS)
    await closed
    clearInterval(sweep)
    clearTimeout(deadline)
  }

  return { url: `http://${shownHost}:${(server.address() as AddressInfo).port}`, close }
}

function formatHost(host: string): string {
  return isIPv6(host) ? `[${host}]` : host
}

function explain({ code, message }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === 'EADDRINUSE') return `Port ${port} is already in use. Choose another with --port.`
  if (code === 'EACCES') return `This user may not listen on port ${port}. Choose another with --port.`
  return `Cannot listen on HOST ${host}: ${message}.`
}
