import type { BrowserContext, Page, Route } from '@playwright/test'
import { type ChainId, NETWORKS, networkById } from '../../src/market/networks.ts'
import type { OperatorConfig } from '../../src/trading/config.ts'
import { liveDeployment } from '../../src/trading/deployment.ts'
import { createGate, type Hold } from './gate.ts'
import { answerAsEmpty, listStarted } from './unstarted.ts'

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-methods': '*',
  'access-control-allow-headers': '*',
}
/** Playwright allows the page's origin where a reply names none, so a reply without CORS has to name another. */
const NO_CORS = { 'access-control-allow-origin': 'https://nobody.invalid' }
const RATE_LIMIT_HEADERS = ['retry-after', 'access-control-allow-origin', 'access-control-expose-headers']

export interface OutsideRequest {
  service: 'orderbook' | 'rpc' | 'prices' | 'tokens' | 'bridge'
  /** Absent for token lists and the bridge. */
  chainId?: ChainId
  url: string
  /** `POST /api/v1/quote`, `GET /api/v1/orders/0x…`, `RPC eth_call`, `GET /prices/current` or `GET /tokens/CowSwap.json`. */
  name: string
  body: unknown
  /** The reply's, even if the page may not read it. Absent until then, and if the connection was dropped. */
  status?: number
}

/** The body is sent as JSON, except the text of a failure. `headers` replace the usual CORS headers. `'abort'` drops the connection. */
type Reply = { status: number; body: unknown; headers?: Record<string, string> } | 'abort'
type Interceptor = (request: OutsideRequest, forward: () => Promise<Reply>) => Reply | Promise<Reply>
/** A request's whole `name`, a pattern for it, or a service. */
type Match = string | RegExp

interface ListedToken {
  chainId: number
  address: string
  symbol: string
  name: string
  decimals: number
}

function matches({ name, service }: OutsideRequest, match: Match): boolean {
  return typeof match === 'string' ? match === name || match === service : match.test(name)
}

function parsed(text: string | null): unknown {
  try {
    return JSON.parse(text ?? '')
  } catch {
    return text ?? undefined
  }
}

/** The page in Live. What it sends to the real orderbooks, RPCs and price feed is answered by the sandbox. */
export class Live {
  readonly requests: OutsideRequest[] = []
  /** What every token list holds. Set it before `goto`. */
  listedTokens: ListedToken[] = []
  #interceptors: { match: Match; interceptor: Interceptor }[] = []

  constructor(
    readonly url: string,
    private readonly page: Page,
  ) {}

  goto(path = '/') {
    return this.page.goto(this.url + path)
  }

  /** The bodies sent so far, oldest first: `live.bodies('POST /api/v1/orders')`. */
  bodies(match: Match): unknown[] {
    return this.requests.filter((request) => matches(request, match)).map(({ body }) => body)
  }

  /** Answers matching requests until the function it returns is called. `forward` gives the usual answer. */
  intercept(match: Match, interceptor: Interceptor): () => void {
    const entry = { match, interceptor }
    this.#interceptors = [entry, ...this.#interceptors]
    return () => {
      this.#interceptors = this.#interceptors.filter((other) => other !== entry)
    }
  }

  /** With no status, the host is unreachable: `live.fail('orderbook')`. */
  fail(match: Match, status?: number, body: unknown = ''): () => void {
    return this.intercept(match, () => (status ? { status, body } : 'abort'))
  }

  /** Lets `change` edit each successful answer in place. */
  tamper<Body>(match: Match, change: (body: Body) => void): () => void {
    return this.intercept(match, async (_request, forward) => {
      const reply = await forward()
      if (reply !== 'abort' && reply.status < 300) change(reply.body as Body)
      return reply
    })
  }

  /** Keeps the next matching request waiting. */
  hold(match: Match): Hold {
    const gate = createGate()
    const stop = this.intercept(match, (_request, forward) => {
      stop()
      return gate.pass().then(forward)
    })
    return gate
  }

  async route(context: BrowserContext, sandboxUrl: string, operator: OperatorConfig): Promise<void> {
    const listUrls = new Set<string>()
    for (const network of NETWORKS) {
      const { orderbookUrl, rpcUrls, tokenListUrls, priceFeedUrl } = liveDeployment(network, operator)
      const root = `${sandboxUrl}/${network.id}`
      // The page looks for orders and funds on every network. One that has not started has neither, and need not start.
      const isUnstarted = async () => !(await listStarted(sandboxUrl)).includes(network.id)
      for (const url of tokenListUrls) listUrls.add(url)
      await context.route(
        ({ href }) => !!orderbookUrl && href.startsWith(`${orderbookUrl}/api/`),
        (route) => {
          const path = route.request().url().slice(orderbookUrl?.length)
          const name = `${route.request().method()} ${path.replace(/\?.*/, '')}`
          return this.#answer(route, { service: 'orderbook', chainId: network.id, name }, async () =>
            name.startsWith('GET /api/v1/account/') && (await isUnstarted())
              ? { status: 200, body: [] }
              : relay(route, root + path),
          )
        },
      )
      await context.route(
        ({ href }) => rpcUrls.some((url) => new URL(url).href === href),
        (route) => {
          const calls: { method: string }[] = [route.request().postDataJSON() ?? []].flat()
          const name = `RPC ${calls.map(({ method }) => method).join(' ')}`
          return this.#answer(route, { service: 'rpc', chainId: network.id, name }, async () => {
            const empty = answerAsEmpty(route.request().postDataJSON())
            return empty && (await isUnstarted()) ? { status: 200, body: empty } : relay(route, `${root}/rpc`)
          })
        },
      )
      await context.route(
        ({ href }) =>
          !!priceFeedUrl &&
          href.replace(/%3A/gi, ':').startsWith(`${priceFeedUrl}/prices/current/${network.priceFeedSlug}:`),
        (route) =>
          this.#answer(route, { service: 'prices', chainId: network.id, name: 'GET /prices/current' }, () =>
            relay(route, root + route.request().url().slice(priceFeedUrl?.length)),
          ),
      )
    }
    // The page refuses the stand-in's quotes, which lack the pinned key. Its list and its refusals do get through.
    const { bridgeUrl } = liveDeployment(networkById(1), operator)
    await context.route(
      ({ href }) => !!bridgeUrl && href.startsWith(`${bridgeUrl}/v0/`),
      (route) => {
        const path = route.request().url().slice(bridgeUrl?.length)
        const name = `${route.request().method()} ${path.replace(/\?.*/, '')}`
        return this.#answer(route, { service: 'bridge', name }, () => relay(route, `${sandboxUrl}/bridge${path}`))
      },
    )
    await context.route(
      ({ href }) => listUrls.has(href),
      (route) =>
        this.#answer(
          route,
          { service: 'tokens', name: `GET ${new URL(route.request().url()).pathname}` },
          async () => ({
            status: 200,
            body: {
              name: 'Test list',
              timestamp: '2026-01-01T00:00:00Z',
              version: { major: 1, minor: 0, patch: 0 },
              tokens: this.listedTokens,
            },
          }),
        ),
    )
  }

  async #answer(route: Route, about: Omit<OutsideRequest, 'url' | 'body'>, usual: () => Promise<Reply>) {
    if (route.request().method() === 'OPTIONS') return route.fulfill({ status: 204, headers: CORS })
    const request: OutsideRequest = { ...about, url: route.request().url(), body: parsed(route.request().postData()) }
    this.requests.push(request)
    const chain = this.#interceptors.filter(({ match }) => matches(request, match))
    const run = async (index: number): Promise<Reply> =>
      chain[index]?.interceptor(request, () => run(index + 1)) ?? usual()
    const reply = await run(0)
    if (reply === 'abort') return route.abort('connectionrefused')
    request.status = reply.status
    // An order's uid is a JSON string, so only a failure's text goes out unquoted.
    const isText = typeof reply.body === 'string' && (reply.status >= 300 || reply.body === '')
    return route.fulfill({
      status: reply.status,
      headers: { ...NO_CORS, ...(reply.headers ?? CORS), 'content-type': isText ? 'text/plain' : 'application/json' },
      body: isText ? String(reply.body) : JSON.stringify(reply.body),
    })
  }
}

/** From this process, because the sandbox refuses the `Origin` of another server. */
async function relay(route: Route, url: string): Promise<Reply> {
  const request = route.request()
  try {
    const response = await fetch(url, {
      method: request.method(),
      headers: { 'content-type': 'application/json' },
      body: request.postData(),
    })
    const reply = { status: response.status, body: parsed(await response.text()) }
    if (response.status !== 429) return reply
    const headers = [...response.headers].filter(([name]) => RATE_LIMIT_HEADERS.includes(name))
    return { ...reply, headers: Object.fromEntries(headers) }
  } catch {
    return 'abort'
  }
}
