import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { isLoopback } from '../market/loopback.ts'
import { type ChainId, NETWORKS } from '../market/networks.ts'
import { createBridge } from './bridge/bridge.ts'
import { formatError } from './chain/chain.ts'
import { type RunningNetwork, startNetwork } from './network.ts'

const MAX_BODY_BYTES = 2_000_000

/** Local networks under `/<chainId>`, each started by its first request, and a bridge between them under `/bridge`. */
export function createSandbox(): { app: Hono; close(): Promise<void> } {
  const running = new Map<ChainId, Promise<RunningNetwork>>()
  const app = new Hono()
  let isClosed = false

  function getNetwork(chainId: ChainId): Promise<RunningNetwork> {
    const known = running.get(chainId)
    if (known) return known
    const started = startNetwork(chainId)
    running.set(chainId, started)
    // A network that failed or died is started afresh by the next request.
    const forget = () => running.delete(chainId)
    started.then(({ exited }) => exited).then(forget, forget)
    return started
  }

  app.use(async (c, next) => {
    const host = c.req.header('host') ?? new URL(c.req.url).host
    const origin = c.req.header('origin')
    // Other sites must not reach the controls, whether by a cross-site request or by rebinding their name.
    const isOwnOrigin = origin === undefined || origin === `http://${host}` || origin === `https://${host}`
    if (!isLoopback(host) || !isOwnOrigin) {
      return c.json({ error: 'The sandbox answers only its own origin, on a loopback address.' }, 403)
    }
    return next()
  })

  app.get('/networks', (c) => c.json({ started: [...running.keys()] }))

  const bridge = createBridge(async (chainId) => {
    if (isClosed) throw new Error('The sandbox has been closed.')
    return (await getNetwork(chainId)).exchange
  })
  app.use('/bridge/*', bodyLimit({ maxSize: MAX_BODY_BYTES }))
  app.route('/bridge', bridge.app)

  app.all('/:chainId/:path{.+}', bodyLimit({ maxSize: MAX_BODY_BYTES }), async (c) => {
    const { chainId, path } = c.req.param()
    const known = NETWORKS.find(({ id }) => `${id}` === chainId)
    if (!known) return c.json({ error: `The sandbox has no network with the chain id ${chainId}.` }, 404)
    if (isClosed) return c.json({ error: 'The sandbox has been closed.' }, 503)
    const network = await getNetwork(known.id).catch((error: Error) => error)
    if (network instanceof Error) return c.json({ error: `${known.name} did not start. ${formatError(network)}` }, 503)

    const { method, headers } = c.req.raw
    const url = new URL(c.req.url)
    url.pathname = `/${path}`
    const body = method === 'GET' || method === 'HEAD' ? null : await c.req.arrayBuffer()
    return network.app.request(url, { method, headers, body })
  })

  async function close() {
    isClosed = true
    bridge.stop()
    await Promise.allSettled([...running.values()].map(async (network) => (await network).stop()))
  }
  return { app, close }
}
