import { LRUCache } from 'lru-cache'
import { createRateLimit } from '../access/rate-limit.ts'
import { ApiError } from '../api-error.ts'
import type { ServerContext } from '../server-context.ts'
import { askModel } from './ask-model.ts'
import { type Claims, claimsSchema } from './claims.ts'

interface Consultation {
  claims: Claims
  isHit: boolean
}

/** Requests with one `cacheKey` share an answer. Failures are thrown, and never remembered. */
type Model = (text: string, cacheKey: string) => Promise<Consultation>

/** The model behind its cache and its cap on calls. Undefined when no key is set. */
export function createModel({ settings, now, shared }: ServerContext, cacheLifetimeMs: number): Model | undefined {
  const { INTENT_MODEL_KEY: key, INTENT_MODEL_CALLS_PER_MINUTE: perMinute } = settings
  if (!key) return undefined
  const endpoint = { url: settings.INTENT_MODEL_URL, name: settings.INTENT_MODEL, key }
  const cap = perMinute ? createRateLimit({ perMinute, now, shared }) : undefined
  const answers = new LRUCache<string, Claims>({ max: 5000, ttl: cacheLifetimeMs, ttlResolution: 0, perf: { now } })
  const underWay = new Map<string, Promise<Consultation>>()

  async function consult(text: string, cacheKey: string): Promise<Consultation> {
    const sharedKey = `claims:1:${endpoint.name}:${cacheKey}`
    const remembered =
      answers.get(cacheKey) ??
      claimsSchema.safeParse(await shared?.attempt(async (redis) => JSON.parse((await redis.get(sharedKey)) ?? 'null')))
        .data
    if (remembered) return { claims: remembered, isHit: true }

    if (await cap?.('model')) throw new ApiError(502, 'UPSTREAM', 'The model has had all its calls for this minute.')
    const claims = await askModel(endpoint, text.trim()).catch((error: ApiError) => {
      console.error(error.message)
      throw error
    })
    answers.set(cacheKey, claims)
    await shared?.attempt((redis) => redis.set(sharedKey, JSON.stringify(claims), 'PX', cacheLifetimeMs))
    return { claims, isHit: false }
  }

  return (text, cacheKey) => {
    const consultation = underWay.get(cacheKey) ?? consult(text, cacheKey).finally(() => underWay.delete(cacheKey))
    underWay.set(cacheKey, consultation)
    return consultation
  }
}
