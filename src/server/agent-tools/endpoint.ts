import { isIPv6 } from 'node:net'
import type { HttpBindings } from '@hono/node-server'
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js'
import type { Context } from 'hono'
import type { OperatorConfig } from '../../trading/config.ts'
import { ApiError } from '../api-error.ts'
import { readJsonBody } from '../json-body.ts'
import { createToolContext, type ToolContext } from './context.ts'
import { createMcpServer } from './mcp-server.ts'

/** Streamable HTTP with no sessions: each request is answered whole, by any replica. */
export function createMcpEndpoint(operator: OperatorConfig, hasSandbox: boolean) {
  let context: ToolContext | undefined

  return async (c: Context): Promise<Response> => {
    const parsedBody = await readJsonBody(c.req)
    // A batch would be many calls counted as one request.
    if (Array.isArray(parsedBody)) throw new ApiError(400, 'BAD_INPUT', 'Send one message in each request.')

    context ??= createToolContext(operator, hasSandbox ? getOwnSandboxUrl(c.env) : undefined)
    const server = createMcpServer(context)
    const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true })
    try {
      await server.connect(transport)
      return await transport.handleRequest(c.req.raw, { parsedBody })
    } finally {
      await server.close()
    }
  }
}

/** From the socket, never from `Host`, which would let a caller choose where this server sends requests. */
function getOwnSandboxUrl({ incoming }: HttpBindings): string {
  const { localAddress, localPort } = incoming.socket
  if (!localAddress) throw new Error('The connection has closed.')
  return `http://${isIPv6(localAddress) ? `[${localAddress}]` : localAddress}:${localPort}/sandbox`
}
