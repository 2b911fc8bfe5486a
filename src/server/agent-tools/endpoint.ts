import { isIPv6 } from 'node:net'
import type { HttpBindings } from '@hono/node-server'
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js'
import type { Context } from 'hono'
import { isLoopback } from '../../market/loopback.ts'
import type { OperatorConfig } from '../../trading/config.ts'
import { ApiError, type HeaderValues } from '../answers.ts'
import { MAX_BODY_BYTES } from '../intent-api/schemas.ts'
import { readJsonBody } from '../read-body.ts'
import { API_HEADERS } from '../security-headers.ts'
import { createToolContext, type ToolContext } from './context.ts'
import { createMcpServer } from './mcp-server.ts'

/** Streamable HTTP with no sessions: each request is answered whole, by any replica. */
export function createMcpEndpoint(operator: OperatorConfig, hasSandbox: boolean) {
  let context: ToolContext | undefined

  return async (c: Context, cors: HeaderValues): Promise<Response> => {
    // The tools reach the sandbox, so they keep its rule against a site that rebinds its name to this machine.
    if (hasSandbox && !isLoopback(new URL(c.req.url).host)) {
      throw new ApiError(403, 'FORBIDDEN', 'In Practice the agent tools answer only on a loopback address.')
    }
    const parsedBody = await readJsonBody(c.req, MAX_BODY_BYTES)
    // A batch would be many calls counted as one request.
    if (Array.isArray(parsedBody)) throw new ApiError(400, 'BAD_INPUT', 'Send one message in each request.')

    context ??= createToolContext(operator, hasSandbox ? ownSandboxUrl(c.env) : undefined)
    const server = createMcpServer(context)
    const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true })
    try {
      await server.connect(transport)
      const response = await transport.handleRequest(c.req.raw, { parsedBody })
      for (const [name, value] of Object.entries({ ...API_HEADERS, ...cors })) response.headers.set(name, value)
      return response
    } finally {
      await server.close()
    }
  }
}

/** From the socket, never from `Host`, which would let a caller choose where this server sends requests. */
function ownSandboxUrl({ incoming }: HttpBindings): string {
  const { localAddress, localPort } = incoming.socket
  if (!localAddress) throw new Error('The connection has closed.')
  return `http://${isIPv6(localAddress) ? `[${localAddress}]` : localAddress}:${localPort}/sandbox`
}
