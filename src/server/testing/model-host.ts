import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export const MODEL_KEY = 'test-key-4c1d'

/** A local OpenAI-compatible server. `host.answer` is the model's content, or a function that writes the response. */
export async function modelHost(answer) {
  const host = { answer, calls: [], env: {}, close: () => server.close().closeAllConnections() }
  const server = createServer(async (request, response) => {
    host.calls.push({ path: request.url, authorization: request.headers.authorization, body: await json(request) })
    if (typeof host.answer === 'function') return host.answer(response)
    const content = typeof host.answer === 'string' ? host.answer : JSON.stringify(host.answer)
    response.end(JSON.stringify({ choices: [{ message: { role: 'assistant', content } }] }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(host.close)
  host.env = { INTENT_MODEL_URL: `http://127.0.0.1:${server.address().port}/v1`, INTENT_MODEL_KEY: MODEL_KEY }
  return host
}

/** A model's answer from `{ type: quote }`, with offsets that are all wrong. */
export function claims(quotes, more = {}) {
  const entities = Object.entries(quotes).map(([type, raw]) => ({ type, value: raw, raw, start: 1, end: 2 }))
  return { intent: 'swap', entities, ...more }
}
