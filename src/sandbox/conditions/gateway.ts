import { STATUS_CODES } from 'node:http'
import type { Context, Next } from 'hono'
import * as z from 'zod'
import type { Chain } from '../chain/chain.ts'
import { type Conditions, type ConditionsReport, isExempt, mildConditions, takeMishap } from './conditions.ts'
import { createRateLimiter } from './rate-limiter.ts'

const PRICING_ROUTE = /\/(quote|quote\/stream|native_price)$/
const ANY_ORIGIN = { 'access-control-allow-origin': '*' }

const namedCall = z.object({ method: z.string() }).catch({ method: '' })

export type Gateway = ReturnType<typeof createGateway>

/** Stands before the orderbook and the RPC as a CDN does, and fails as the conditions say. */
export function createGateway(chain: Chain) {
  const conditions = mildConditions()
  let limiter = createRateLimiter()

  async function passOn(c: Context, next: Next, names: string[]) {
    const mishap = takeMishap(conditions, names)
    if (!mishap || mishap.isHandled) await next()
    if (mishap) c.res = errorPage(mishap.status)
  }

  return {
    conditions,
    report: (): ConditionsReport => ({ ...conditions, refused: limiter.refused() }),
    change(changes: Partial<Conditions>) {
      if (changes.rateLimit === 'off') limiter = createRateLimiter()
      Object.assign(conditions, changes)
    },
    async beforeOrderbook(c: Context, next: Next) {
      if (isExempt(c)) return next()
      const name = `${c.req.method} ${c.req.path}`
      if (conditions.rateLimit !== 'off') {
        const wait = limiter.arrive(PRICING_ROUTE.test(name) ? 'pricing' : 'other', chain.date().getTime())
        if (wait > 0) return errorPage(429, rateLimitHeaders(conditions.rateLimit, wait))
      }
      if (conditions.captcha && name === 'POST /api/v1/quote') {
        return errorPage(403, ANY_ORIGIN, 'Verify that you are human by completing the challenge.')
      }
      return passOn(c, next, [name])
    },
    async beforeRpc(c: Context, next: Next) {
      if (isExempt(c)) return next()
      if (conditions.rpc === 'dead') return errorPage(503)
      const calls: unknown[] = [await c.req.json().catch(() => undefined)].flat()
      const names = calls.map((call) => `RPC ${namedCall.parse(call).method}`)
      return passOn(c, next, names)
    },
  }
}

function rateLimitHeaders(mode: Conditions['rateLimit'], seconds: number): Record<string, string> {
  // Left out, not just unexposed, so that it is also unreadable on the sandbox's own origin and outside a browser.
  if (mode === 'unreadable') return ANY_ORIGIN
  const retryAfter = { 'retry-after': `${seconds}` }
  return mode === 'opaque'
    ? retryAfter
    : { ...retryAfter, ...ANY_ORIGIN, 'access-control-expose-headers': 'retry-after' }
}

function errorPage(status: number, headers: Record<string, string> = ANY_ORIGIN, text = STATUS_CODES[status]) {
  const page = `<!doctype html><html><head><title>${status}</title></head><body><h1>${text ?? 'Error'}</h1></body></html>`
  return new Response(page, { status, headers: { ...headers, 'content-type': 'text/html' } })
}
