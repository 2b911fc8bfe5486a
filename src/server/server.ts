import { Hono } from 'hono'
import { stringify } from 'yaml'
import { version } from '../../package.json'
import type { PageConfig } from '../trading/config.ts'
import { createGuard, type Endpoint } from './access/guard.ts'
import { ApiError, errorAnswer, jsonAnswer } from './answers.ts'
import { createIntentEndpoint } from './intent-api/endpoint.ts'
import { openApiDocument } from './intent-api/openapi.ts'
import { createReadingQueue } from './intent-api/reading-queue.ts'
import { readOperatorConfig } from './operator-config.ts'
import { connectRedis } from './redis.ts'
import { API_HEADERS, pageHeaders } from './security-headers.ts'
import type { Settings } from './settings.ts'
import { staticFiles } from './static-files.ts'

const OPEN_TO_ALL = { 'access-control-allow-origin': '*' }

interface ServerOptions {
  settings: Settings
  /** Mounted at `/sandbox`. With it the page opens in Practice. */
  sandbox?: Hono
  /** The built page. Absent in development, where Vite serves it. */
  webRoot?: string
  /** The built `reader-thread.ts`. Without it, all reading is done on this thread. */
  readerThread?: URL
  /** Milliseconds on a clock that never goes back. */
  now?: () => number
}

export async function createServer({
  settings,
  sandbox,
  webRoot,
  readerThread,
  now = () => performance.now(),
}: ServerOptions) {
  const operator = readOperatorConfig(settings.PLAINSWAP_CONFIG)
  const pageConfig: PageConfig = { practice: !!sandbox, operator }
  const shared = settings.REDIS_URL ? await connectRedis(settings.REDIS_URL) : undefined
  const guard = createGuard(settings, now, shared)
  const queue = createReadingQueue(readerThread)
  const openApi = openApiDocument()
  const openApiYaml = stringify(openApi)

  const mode = sandbox ? 'practice' : 'live'
  // The SDK and the trading code take longer to load than all the rest, so they wait for the first agent.
  let mcpEndpoint: Promise<Endpoint> | undefined
  const loadMcpEndpoint = async () => (await import('./agent-tools/endpoint.ts')).createMcpEndpoint(operator, !!sandbox)

  const app = new Hono()
  app.all('/api/intent', guard(createIntentEndpoint(settings, now, shared, queue)))
  if (settings.MCP_ENDPOINT) {
    app.all(
      '/mcp',
      (c, next) => next().then(() => c.header('x-plainswap-mode', mode)),
      guard(async (c, cors) => {
        mcpEndpoint ??= loadMcpEndpoint()
        return (await mcpEndpoint)(c, cors)
      }),
    )
  }
  app.get('/health', () => jsonAnswer({ ok: true, version, mode }))
  app.get('/config.json', () => jsonAnswer(pageConfig))
  app.get('/openapi.json', () => jsonAnswer(openApi, OPEN_TO_ALL))
  app.get('/openapi.yaml', (c) =>
    c.body(openApiYaml, 200, { ...API_HEADERS, ...OPEN_TO_ALL, 'content-type': 'application/yaml' }),
  )
  if (sandbox) app.route('/sandbox', sandbox)
  if (webRoot) app.get('*', staticFiles(webRoot, pageHeaders(operator)))
  app.notFound(() => errorAnswer(new ApiError(404, 'NOT_FOUND', 'There is nothing at this address.')))
  app.onError((error) => errorAnswer(error))

  function close(): void {
    queue.close()
    shared?.close()
  }

  return { app, close }
}
