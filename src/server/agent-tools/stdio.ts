import { Console } from 'node:console'
import { finished } from 'node:stream/promises'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { Hono } from 'hono'
import type { OperatorConfig } from '../../trading/config.ts'
import { listen } from '../listen.ts'
import { createToolContext } from './context.ts'
import { createMcpServer } from './mcp-server.ts'

interface StdioOptions {
  operator: OperatorConfig
  /** With it the tools trade in Practice. It is served on loopback, for the agent's own transactions too. */
  sandbox?: Hono
  sandboxPort: number
  stopped: Promise<unknown>
}

/** Serves the tools until stdin closes and what was asked is answered, or until `stopped`. */
export async function serveStdio({ operator, sandbox, sandboxPort, stopped }: StdioOptions): Promise<void> {
  // Whatever a library logs must stay out of the protocol.
  globalThis.console = new Console(process.stderr)
  const listener = sandbox && (await listen(new Hono().route('/sandbox', sandbox), '127.0.0.1', sandboxPort))
  const sandboxUrl = listener && `${listener.url}/sandbox`
  const calls = new Set<Promise<unknown>>()
  const server = createMcpServer(createToolContext(operator, sandboxUrl), (call) => {
    calls.add(call)
    void call.then(() => calls.delete(call))
  })

  async function answeredAll(): Promise<void> {
    await finished(process.stdin, { writable: false }).catch(() => undefined)
    // The SDK takes a turn to hand over a message, and another to write its answer.
    await nextTurn()
    await Promise.all(calls)
    await nextTurn()
    await new Promise((resolve) => process.stdout.write('', resolve))
  }
  const disconnected = new Promise<unknown>((resolve) => {
    process.stdout.on('error', resolve)
    server.server.onclose = () => resolve(undefined)
  })

  await server.connect(new StdioServerTransport())
  console.error(`Plainswap’s agent tools are on stdio, in ${sandboxUrl ? `Practice at ${sandboxUrl}` : 'Live'}`)
  await Promise.race([answeredAll(), disconnected, stopped])
  await server.close()
  await listener?.close()
}
