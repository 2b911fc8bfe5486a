import { hash } from 'node:crypto'
import { createRateLimit } from '../access/rate-limit.ts'
import { ApiError } from '../answers.ts'
import { RecentMap } from '../recent-map.ts'
import type { SharedStore } from '../redis.ts'
import type { Settings } from '../settings.ts'
import { askModel } from './ask-model.ts'
import { type Claims, claimsSchema } from './claims.ts'

interface Consultation {
  claims: Claims
  isHit: boolean
}

/** `question` is equal for requests that may share an answer. Failures are thrown, and never remembered. */
type Model = (text: string, question: string) => Promise<Consultation>

interface Options {
  settings: Settings
  cacheLifetimeMs: number
  now: () => number
  shared?: SharedStore
}

/** The model behind its cache and its cap on calls. Undefined when no key is set. */
export function createModel({ settings, cacheLifetimeMs, now, shared }: Options): Model | undefined {
  const { INTENT_MODEL_KEY: key, INTENT_MODEL_CALLS_PER_MINUTE: perMinute } = settings
  if (!key) return undefined
  const endpoint = { url: settings.INTENT_MODEL_URL, name: settings.INTENT_MODEL, key }
  const cap = perMinute ? createRateLimit({ perMinute, now, shared }) : undefined
  const answers = new RecentMap<Claims>({ lifetimeMs: cacheLifetimeMs, capacity: 5000, now })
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

  return (text, question) => {
    // The key goes to Redis, which must hold no sentence.
    const cacheKey = hash('sha256', question, 'base64url')
    const consultation = underWay.get(cacheKey) ?? consult(text, cacheKey).finally(() => underWay.delete(cacheKey))
    underWay.set(cacheKey, consultation)
    return consultation
  }
}
