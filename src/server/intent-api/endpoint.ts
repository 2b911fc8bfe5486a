import { hash } from 'node:crypto'
import type { Context } from 'hono'
import { readSentence } from '../../intent/read-sentence.ts'
import type { Reading } from '../../intent/reading.ts'
import { ApiError, type HeaderValues, jsonAnswer } from '../answers.ts'
import { applyClaims } from '../model/apply-claims.ts'
import { createModel } from '../model/model.ts'
import { readJsonBody } from '../read-body.ts'
import { RecentMap } from '../recent-map.ts'
import type { SharedStore } from '../redis.ts'
import type { Settings } from '../settings.ts'
import { endOfTurn } from './end-of-turn.ts'
import { answerBody, MAX_BODY_BYTES, requestSchema } from './schemas.ts'

const CACHE_LIFETIME_MS = 5 * 60_000

/** Other warnings say what Plainswap will not do, which no second reading changes. */
function needsModel(reading: Reading): boolean {
  return reading.intent === 'unknown' || reading.warnings.some(({ code }) => code === 'unread_words')
}

export function createIntentEndpoint(settings: Settings, now: () => number, shared: SharedStore | undefined) {
  const parser = settings.INTENT_PARSER
  const model =
    parser === 'grammar' ? undefined : createModel({ settings, cacheLifetimeMs: CACHE_LIFETIME_MS, now, shared })
  const asked = new RecentMap<true>({ lifetimeMs: CACHE_LIFETIME_MS, capacity: 50_000, now })

  // The grammar runs on a hit too: that is as cheap as fitting a stored answer to the text, and cannot get it wrong.
  async function read(text: string, cacheKey: string): Promise<{ reading: Reading; isHit: boolean }> {
    const reading = readSentence(text)
    if (parser === 'model' || (model && needsModel(reading))) {
      try {
        if (!model) throw new ApiError(500, 'UPSTREAM', 'This server is set to use a model, and has no key for one.')
        const { claims, isHit } = await model(text, cacheKey)
        return { reading: applyClaims(text, reading, claims), isHit }
      } catch (error) {
        if (parser === 'model' || !(error instanceof ApiError)) throw error
        return { reading, isHit: false }
      }
    }
    const isHit = asked.get(cacheKey) ?? false
    if (!isHit) asked.set(cacheKey, true)
    return { reading, isHit }
  }

  return async (c: Context, cors: HeaderValues): Promise<Response> => {
    const request = requestSchema.safeParse(await readJsonBody(c.req, MAX_BODY_BYTES))
    if (!request.success) throw new ApiError(400, 'BAD_INPUT', request.error.issues[0]?.message ?? 'Bad request.')
    const { text } = request.data
    const cacheKey = hash('sha256', `${c.req.header('origin') ?? ''}\n${text.trim().toLowerCase()}`, 'base64url')
    await endOfTurn()
    const { reading, isHit } = await read(text, cacheKey)
    return jsonAnswer(answerBody(reading), isHit ? { ...cors, 'x-ophis-cache': 'hit' } : cors)
  }
}
