import type { Context } from 'hono'
import { readSentence } from '../../intent/read-sentence.ts'
import { callerKey } from '../access/client-key.ts'
import { ApiError, type HeaderValues, jsonTextAnswer } from '../answers.ts'
import { applyClaims, needsModel } from '../model/apply-claims.ts'
import { createModel } from '../model/model.ts'
import { readJsonBody } from '../read-body.ts'
import type { SharedStore } from '../redis.ts'
import type { Settings } from '../settings.ts'
import { Sightings } from '../sightings.ts'
import { answerJson } from './grammar-answer.ts'
import type { ReadingQueue } from './reading-queue.ts'
import { MAX_BODY_BYTES, requestSchema } from './schemas.ts'

const CACHE_LIFETIME_MS = 5 * 60_000

export function createIntentEndpoint(
  settings: Settings,
  now: () => number,
  shared: SharedStore | undefined,
  queue: ReadingQueue,
) {
  const parser = settings.INTENT_PARSER
  const model =
    parser === 'grammar' ? undefined : createModel({ settings, cacheLifetimeMs: CACHE_LIFETIME_MS, now, shared })
  const asked = new Sightings(CACHE_LIFETIME_MS)
  const wasAsked = (cacheKey: string) => asked.seenAt(cacheKey, now(), { note: true }) !== undefined

  async function withModel(text: string, cacheKey: string): Promise<{ json: string; isHit: boolean }> {
    const reading = readSentence(text)
    if (parser !== 'model' && !needsModel(reading)) return { json: answerJson(reading), isHit: wasAsked(cacheKey) }
    try {
      if (!model) throw new ApiError(500, 'UPSTREAM', 'This server is set to use a model, and has no key for one.')
      const { claims, isHit } = await model(text, cacheKey)
      return { json: answerJson(applyClaims(text, reading, claims)), isHit }
    } catch (error) {
      if (parser === 'model' || !(error instanceof ApiError)) throw error
      return { json: answerJson(reading), isHit: false }
    }
  }

  return async (c: Context, cors: HeaderValues): Promise<Response> => {
    const request = requestSchema.safeParse(await readJsonBody(c.req, MAX_BODY_BYTES))
    if (!request.success) throw new ApiError(400, 'BAD_INPUT', request.error.issues[0]?.message ?? 'Bad request.')
    const { text } = request.data
    // Shared between callers, a hit or its speed would tell one what another had typed.
    const caller = callerKey(c, settings.CLIENT_IP_HEADER)
    const cacheKey = `${caller}\n${c.req.header('origin') ?? ''}\n${text.trim().toLowerCase()}`
    // The grammar runs on a hit too: that is as cheap as fitting a stored answer to the text, and cannot get it wrong.
    const { json, isHit } =
      model || parser === 'model'
        ? await withModel(text, cacheKey)
        : { json: await queue.read(text), isHit: wasAsked(cacheKey) }
    return jsonTextAnswer(json, isHit ? { ...cors, 'x-ophis-cache': 'hit' } : cors)
  }
}
