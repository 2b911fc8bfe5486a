import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { listen } from '../../listen.ts'
import { createServer } from '../../server.ts'
import { parseSettings } from '../../settings.ts'
import { connectAgent } from './agent.ts'

/** The whole server on a free loopback port, with no rate limit unless `env` sets one. */
export async function serve(env = {}, options = {}) {
  const { app } = await createServer({ settings: parseSettings({ RATE_LIMIT_PER_MINUTE: '0', ...env }), ...options })
  const { url, close } = await listen(app, '127.0.0.1', 0)
  const mode = options.sandbox ? 'practice' : 'live'
  return {
    app,
    url,
    close,
    connect: (headers = {}) =>
      connectAgent(new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit: { headers } }), mode),
  }
}
