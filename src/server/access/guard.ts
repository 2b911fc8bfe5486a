import type { Context, MiddlewareHandler } from 'hono'
import { except } from 'hono/combine'
import { cors } from 'hono/cors'
import { isLoopback } from '../../market/loopback.ts'
import { ApiError } from '../api-error.ts'
import type { ServerContext } from '../server-context.ts'
import { getClientKey } from './client-key.ts'
import { createOriginRule } from './origins.ts'
import { createRateLimit } from './rate-limit.ts'

const METHODS = 'POST, OPTIONS'

/** Puts a POST endpoint under the origin and rate rules. All endpoints behind one guard share its limit. */
export function createGuard({ settings, now, shared }: ServerContext): MiddlewareHandler[] {
  const { RATE_LIMIT_PER_MINUTE: perMinute, CLIENT_IP_HEADER: ipHeader } = settings
  const isAllowed = createOriginRule(settings.ALLOWED_ORIGINS)
  const limit = perMinute ? createRateLimit({ perMinute, now, shared }) : undefined

  function isForeign(c: Context): boolean {
    const origin = c.req.header('origin')
    return origin !== undefined && !isAllowed(origin, new URL(c.req.url).host)
  }

  const admit: MiddlewareHandler = async (c, next) => {
    const waitMs = await limit?.(getClientKey(c, ipHeader))
    if (waitMs) {
      const seconds = Math.ceil(waitMs / 1000)
      c.header('retry-after', String(seconds))
      throw new ApiError(429, 'RATE_LIMITED', `The limit is ${perMinute} requests a minute. Try again in ${seconds} s.`)
    }
    if (isForeign(c)) throw new ApiError(403, 'FORBIDDEN', 'This server does not accept requests from that origin.')
    if (c.req.method !== 'POST') {
      c.header('allow', METHODS)
      throw new ApiError(405, 'BAD_INPUT', 'Use POST.')
    }
    await next()
  }

  // A browser sends the preflight by itself, so `cors` answers it before anything is counted.
  const allowOrigin = cors({ origin: (origin) => origin, allowMethods: [METHODS], maxAge: 7200 })
  return [except(isForeign, keepReleasedHeaders, allowOrigin), admit]
}

/** Version 1 of the API sends these as `cors` has no option to: the first two only to a browser. */
const keepReleasedHeaders: MiddlewareHandler = async (c, next) => {
  await next()
  const { headers } = c.res
  if (c.req.header('origin')) {
    headers.set('vary', 'origin')
    headers.set('access-control-expose-headers', 'retry-after, x-ophis-cache, x-plainswap-mode')
  } else headers.delete('vary')
  if (c.req.method === 'OPTIONS') {
    headers.set('allow', METHODS)
    headers.set('access-control-allow-headers', c.req.header('access-control-request-headers') ?? 'content-type')
  }
}

/** The agent tools reach the sandbox, so they keep its rule against a site that rebinds its name to this machine. */
export const requireLoopbackHost: MiddlewareHandler = (c, next) => {
  if (isLoopback(new URL(c.req.url).host)) return next()
  throw new ApiError(403, 'FORBIDDEN', 'In Practice the agent tools answer only on a loopback address.')
}
