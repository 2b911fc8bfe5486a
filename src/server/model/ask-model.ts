import * as z from 'zod'
import { ApiError } from '../api-error.ts'
import { readCapped } from '../read-capped.ts'
import { type Claims, claimsSchema, INSTRUCTIONS } from './claims.ts'

const DEADLINE_MS = 5000
const MAX_ANSWER_BYTES = 256 * 1024

const completionSchema = z.object({
  choices: z.tuple([z.object({ message: z.object({ content: z.string() }) })], z.unknown()),
})

export interface ModelEndpoint {
  url: string
  name: string
  key: string
}

/** Its errors repeat nothing that the model's host sent, since that could echo the key or the sentence. */
export async function askModel({ url, name, key }: ModelEndpoint, text: string): Promise<Claims> {
  const signal = AbortSignal.timeout(DEADLINE_MS)
  let body: string | undefined
  try {
    const response = await fetch(`${url.replace(/\/+$/, '')}/chat/completions`, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
      body: JSON.stringify({
        model: name,
        temperature: 0,
        max_tokens: 1024,
        messages: [
          { role: 'system', content: INSTRUCTIONS },
          { role: 'user', content: text },
        ],
      }),
      redirect: 'manual',
      signal,
    })
    if (!response.ok) {
      await response.body?.cancel()
      throw new ApiError(502, 'UPSTREAM', `The model answered with status ${response.status}.`)
    }
    body = await readCapped(response.body, MAX_ANSWER_BYTES)
  } catch (error) {
    if (error instanceof ApiError) throw error
    if (signal.aborted) throw new ApiError(504, 'TIMEOUT', `The model gave no whole answer in ${DEADLINE_MS / 1000} s.`)
    throw new ApiError(502, 'UPSTREAM', 'The model could not be reached.')
  }

  try {
    const { content } = completionSchema.parse(JSON.parse(body ?? '')).choices[0].message
    return claimsSchema.parse(JSON.parse(unwrapAnswer(content)))
  } catch {
    throw new ApiError(502, 'INVALID_JSON', 'The model answered with something other than a reading.')
  }
}

/** Without a thinking block before it or a code fence around it. */
function unwrapAnswer(content: string): string {
  const answer = content.split(/<\/think(?:ing)?>/i).at(-1) ?? ''
  return answer.split(/```(?:json)?/i)[1] ?? answer
}
