import { type Context, Hono } from 'hono'
import { cors } from 'hono/cors'
import { stringify } from 'yaml'
import { version } from '../../package.json'
import type { PageConfig } from '../trading/config.ts'
import { createGuard, requireLoopbackHost } from './access/guard.ts'
import { ApiError, sendError } from './api-error.ts'
import { createIntentEndpoint } from './intent-api/endpoint.ts'
import { createOpenApiDocument } from './intent-api/openapi.ts'
import { limitBody } from './json-body.ts'
import { readOperatorConfig } from './operator-config.ts'
import { connectRedis } from './redis.ts'
import { apiHeaders } from './security-headers.ts'
import type { Settings } from './settings.ts'
import { serveStaticFiles } from './static-files.ts'

interface ServerOptions {
  settings: Settings
  /** Mounted at `/sandbox`. With it the page opens in Practice. */
  sandbox?: Hono
  /** The built page. Absent in development, where Vite serves it. */
  webRoot?: string
  /** Milliseconds on a clock that never goes back. */
  now?: () => number
}

export async function createServer({ settings, sandbox, webRoot, now = () => performance.now() }: ServerOptions) {
  const operator = readOperatorConfig(settings.PLAINSWAP_CONFIG)
  const pageConfig: PageConfig = { practice: !!sandbox, operator }
  const shared = settings.REDIS_URL ? await connectRedis(settings.REDIS_URL) : undefined
  const context = { settings, now, shared }
  const guard = createGuard(context)
  const openApi = createOpenApiDocument()
  const openApiYaml = stringify(openApi)
  const mode = sandbox ? 'practice' : 'live'

  const app = new Hono()
  // Before the files, which include the one for static hosts.
  app.get('/config.json', apiHeaders, (c) => c.json(pageConfig))
  if (webRoot) app.route('/', serveStaticFiles(webRoot, operator))
  if (sandbox) app.route('/sandbox', sandbox)

  app.use(apiHeaders)
  app.get('/health', (c) => c.json({ ok: true, version, mode }))
  app.get('/openapi.json', cors(), (c) => c.json(openApi))
  app.get('/openapi.yaml', cors(), (c) => c.body(openApiYaml, 200, { 'content-type': 'application/yaml' }))

  app.use('/api/intent', ...guard)
  app.post('/api/intent', limitBody, createIntentEndpoint(context))

  if (settings.MCP_ENDPOINT) {
    app.use('/mcp', (c, next) => next().then(() => c.header('x-plainswap-mode', mode)), ...guard)
    if (sandbox) app.use('/mcp', requireLoopbackHost)
    // The SDK and the trading code take longer to load than all the rest, so they wait for the first agent.
    let endpoint: Promise<(c: Context) => Promise<Response>> | undefined
    app.post('/mcp', limitBody, async (c) => {
      endpoint ??= import('./agent-tools/endpoint.ts').then((module) => module.createMcpEndpoint(operator, !!sandbox))
      return (await endpoint)(c)
    })
  }

  app.notFound((c) => sendError(new ApiError(404, 'NOT_FOUND', 'There is nothing at this address.'), c))
  app.onError(sendError)

  return { app, close: () => shared?.close() }
}
