import { hash } from 'node:crypto'
import type { Handler } from 'hono'
import { LRUCache } from 'lru-cache'
import type * as z from 'zod'
import type { RequestReading } from '../../intent/reading.ts'
import { formatRequestReading } from '../../messages/format-reading.ts'
import { IN_ENGLISH, type Wording } from '../../messages/language.ts'
import { getCallerKey } from '../access/client-key.ts'
import { ApiError } from '../api-error.ts'
import { readJsonBody } from '../json-body.ts'
import { applyClaims, needsModel } from '../model/apply-claims.ts'
import { createModel } from '../model/model.ts'
import type { ServerContext } from '../server-context.ts'
import { loadWording } from './load-wording.ts'
import { readText, readTextWithChoices } from './read-text.ts'
import { contextSchema, type eitherAnswerSchema, versionedSchema } from './schemas-2.ts'
import { toVersion1 } from './version-1.ts'

const CACHE_LIFETIME_MS = 5 * 60_000

export function createIntentEndpoint(context: ServerContext): Handler {
  const { settings, now } = context
  const parser = settings.INTENT_PARSER
  const model = parser === 'grammar' ? undefined : createModel(context, CACHE_LIFETIME_MS)
  const asked = new LRUCache<string, true>({ max: 100_000, ttl: CACHE_LIFETIME_MS, ttlResolution: 0, perf: { now } })

  /** Only the model's claims are stored. They depend on the text alone, so neither version nor time is in the key. */
  async function complete(text: string, reading: RequestReading, cacheKey: string, wording: Wording) {
    if (parser !== 'model' && !(model && needsModel(reading))) {
      const isHit = asked.has(cacheKey)
      if (!isHit) asked.set(cacheKey, true)
      return { reading, isHit }
    }
    if (!model) throw new ApiError(500, 'UPSTREAM', 'This server is set to use a model, and has no key for one.')
    try {
      const { claims, isHit } = await model(text, cacheKey)
      return { reading: applyClaims(text, reading, claims, wording), isHit }
    } catch (error) {
      if (parser === 'model' || !(error instanceof ApiError)) throw error
      return { reading, isHit: false }
    }
  }

  return async (c) => {
    const body = await readJsonBody(c.req)
    const { text, version } = parseInput(versionedSchema, body)
    const {
      now = Math.floor(Date.now() / 1000),
      timeZone = 'UTC',
      language,
    } = parseInput(contextSchema, version === 2 ? body : {})
    // The grammar runs on a hit too: that is as cheap as fitting a stored answer to the text, and cannot get it wrong.
    const read = version === 2 ? readTextWithChoices : readText
    const coded = read(text, { now, timeZone, language })
    const wording = version === 2 ? await loadWording(language ?? coded.language) : IN_ENGLISH
    const grammar = formatRequestReading(coded, wording)
    // Shared between callers, a hit or its speed would tell one what another had typed.
    const caller = getCallerKey(c, settings.CLIENT_IP_HEADER)
    const question = `${caller}\n${c.req.header('origin') ?? ''}\n${text.trim().toLowerCase()}`
    // Hashed, so that neither memory nor Redis keeps a sentence.
    const { reading, isHit } = await complete(text, grammar, hash('sha256', question, 'base64url'), wording)
    if (isHit) c.header('x-ophis-cache', 'hit')
    // Typed by the published schema, so that a reading which outgrows it fails to compile.
    const data = version === 2 ? { version, ...reading } : toVersion1(text, reading)
    return c.json({ ok: true, data } satisfies z.infer<typeof eitherAnswerSchema>)
  }
}

function parseInput<Input>(schema: z.ZodType<Input>, body: unknown): Input {
  const parsed = schema.safeParse(body)
  if (!parsed.success) throw new ApiError(400, 'BAD_INPUT', parsed.error.issues[0]?.message ?? 'Bad request.')
  return parsed.data
}
