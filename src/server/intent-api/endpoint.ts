import { hash } from 'node:crypto'
import type { Handler } from 'hono'
import { LRUCache } from 'lru-cache'
import type * as z from 'zod'
import { readSentence } from '../../intent/read-sentence.ts'
import type { Reading } from '../../intent/reading.ts'
import { formatReading } from '../../messages/format-reading.ts'
import { getCallerKey } from '../access/client-key.ts'
import { ApiError } from '../api-error.ts'
import { readJsonBody } from '../json-body.ts'
import { applyClaims, needsModel } from '../model/apply-claims.ts'
import { createModel } from '../model/model.ts'
import type { ServerContext } from '../server-context.ts'
import { type answerSchema, requestSchema } from './schemas.ts'

const CACHE_LIFETIME_MS = 5 * 60_000

export function createIntentEndpoint(context: ServerContext): Handler {
  const { settings, now } = context
  const parser = settings.INTENT_PARSER
  const model = parser === 'grammar' ? undefined : createModel(context, CACHE_LIFETIME_MS)
  const asked = new LRUCache<string, true>({ max: 100_000, ttl: CACHE_LIFETIME_MS, ttlResolution: 0, perf: { now } })

  async function interpret(text: string, cacheKey: string): Promise<{ reading: Reading; isHit: boolean }> {
    // The grammar runs on a hit too: that is as cheap as fitting a stored answer to the text, and cannot get it wrong.
    const reading = formatReading(readSentence(text))
    if (parser !== 'model' && !(model && needsModel(reading))) {
      const isHit = asked.has(cacheKey)
      if (!isHit) asked.set(cacheKey, true)
      return { reading, isHit }
    }
    if (!model) throw new ApiError(500, 'UPSTREAM', 'This server is set to use a model, and has no key for one.')
    try {
      const { claims, isHit } = await model(text, cacheKey)
      return { reading: applyClaims(text, reading, claims), isHit }
    } catch (error) {
      if (parser === 'model' || !(error instanceof ApiError)) throw error
      return { reading, isHit: false }
    }
  }

  return async (c) => {
    const request = requestSchema.safeParse(await readJsonBody(c.req))
    if (!request.success) throw new ApiError(400, 'BAD_INPUT', request.error.issues[0]?.message ?? 'Bad request.')
    const { text } = request.data
    // Shared between callers, a hit or its speed would tell one what another had typed.
    const caller = getCallerKey(c, settings.CLIENT_IP_HEADER)
    const question = `${caller}\n${c.req.header('origin') ?? ''}\n${text.trim().toLowerCase()}`
    // Hashed, so that neither memory nor Redis keeps a sentence.
    const { reading, isHit } = await interpret(text, hash('sha256', question, 'base64url'))
    if (isHit) c.header('x-ophis-cache', 'hit')
    // Typed by the published schema, so that a reading which outgrows it fails to compile.
    return c.json({ ok: true, data: reading } satisfies z.infer<typeof answerSchema>)
  }
}
