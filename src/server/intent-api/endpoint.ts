import type { Context } from 'hono'
import { readSentence } from '../../intent/read-sentence.ts'
import type { Reading } from '../../intent/reading.ts'
import { ApiError, type HeaderValues, jsonAnswer } from '../answers.ts'
import { applyClaims } from '../model/apply-claims.ts'
import { createModel } from '../model/model.ts'
import { readJsonBody } from '../read-body.ts'
import type { SharedStore } from '../redis.ts'
import type { Settings } from '../settings.ts'
import { endOfTurn } from './end-of-turn.ts'
import { createRecentTexts } from './recent-texts.ts'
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
  const wasAsked = createRecentTexts(CACHE_LIFETIME_MS, now)

  async function withModel(text: string, reading: Reading, cacheKey: string) {
    try {
      if (!model) throw new ApiError(500, 'UPSTREAM', 'This server is set to use a model, and has no key for one.')
      const { claims, isHit } = await model(text, cacheKey)
      return { reading: applyClaims(text, reading, claims), isHit }
    } catch (error) {
      if (parser === 'model' || !(error instanceof ApiError)) throw error
      return { reading, isHit: false }
    }
  }

  return async (c: Context, cors: HeaderValues): Promise<Response> => {
    const request = requestSchema.safeParse(await readJsonBody(c.req, MAX_BODY_BYTES))
    if (!request.success) throw new ApiError(400, 'BAD_INPUT', request.error.issues[0]?.message ?? 'Bad request.')
    const { text } = request.data
    const cacheKey = `${c.req.header('origin') ?? ''}\n${text.trim().toLowerCase()}`
    await endOfTurn()
    // The grammar runs on a hit too: that is as cheap as fitting a stored answer to the text, and cannot get it wrong.
    const first = readSentence(text)
    const { reading, isHit } =
      parser === 'model' || (model && needsModel(first))
        ? await withModel(text, first, cacheKey)
        : { reading: first, isHit: wasAsked(cacheKey) }
    return jsonAnswer(answerBody(reading), isHit ? { ...cors, 'x-ophis-cache': 'hit' } : cors)
  }
}
