import type { Context, Handler } from 'hono'
import { ApiError, errorAnswer, type HeaderValues } from '../answers.ts'
import type { SharedStore } from '../redis.ts'
import { API_HEADERS } from '../security-headers.ts'
import type { Settings } from '../settings.ts'
import { clientKey } from './client-key.ts'
import { createOriginRule } from './origins.ts'
import { createRateLimit } from './rate-limit.ts'

/** Its answers must carry the `cors` headers it is given. */
export type Endpoint = (c: Context, cors: HeaderValues) => Promise<Response>

/** Puts a POST endpoint under the origin and rate rules. */
type Guard = (endpoint: Endpoint) => Handler

export function createGuard(settings: Settings, now: () => number, shared: SharedStore | undefined): Guard {
  const { RATE_LIMIT_PER_MINUTE: perMinute, CLIENT_IP_HEADER: ipHeader } = settings
  const isAllowed = createOriginRule(settings.ALLOWED_ORIGINS)
  const limit = perMinute ? createRateLimit({ perMinute, now, shared }) : undefined

  return (endpoint) => async (c) => {
    const origin = c.req.header('origin')
    const isForeign = origin !== undefined && !isAllowed(origin, new URL(c.req.url).host)
    const cors = corsHeaders(isForeign ? undefined : origin)
    try {
      // A browser sends the preflight by itself, so it costs the caller nothing.
      if (c.req.method === 'OPTIONS' && !isForeign) return preflight(c, cors)
      const waitMs = await limit?.(clientKey(c, ipHeader))
      if (waitMs) throw rateLimited(perMinute, Math.ceil(waitMs / 1000))
      if (isForeign) throw new ApiError(403, 'FORBIDDEN', 'This server does not accept requests from that origin.')
      if (c.req.method !== 'POST') throw new ApiError(405, 'BAD_INPUT', 'Use POST.', { allow: 'POST, OPTIONS' })
      return await endpoint(c, cors)
    } catch (error) {
      return errorAnswer(error, cors)
    }
  }
}

function rateLimited(perMinute: number, seconds: number): ApiError {
  return new ApiError(429, 'RATE_LIMITED', `The limit is ${perMinute} requests a minute. Try again in ${seconds} s.`, {
    'retry-after': String(seconds),
  })
}

function corsHeaders(origin: string | undefined): HeaderValues {
  if (!origin) return {}
  return {
    'access-control-allow-origin': origin,
    'access-control-expose-headers': 'retry-after, x-ophis-cache, x-plainswap-mode',
    vary: 'origin',
  }
}

function preflight(c: Context, cors: HeaderValues): Response {
  return c.body(null, 204, {
    ...API_HEADERS,
    ...cors,
    allow: 'POST, OPTIONS',
    'access-control-allow-methods': 'POST, OPTIONS',
    'access-control-allow-headers': c.req.header('access-control-request-headers') ?? 'content-type',
    'access-control-max-age': '7200',
  })
}
