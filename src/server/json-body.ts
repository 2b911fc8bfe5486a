import type { HonoRequest, MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { ApiError, sendError } from './api-error.ts'

export const MAX_BODY_BYTES = 8 * 1024

const limit = bodyLimit({
  maxSize: MAX_BODY_BYTES,
  onError: (c) => sendError(new ApiError(400, 'BAD_INPUT', `The body is over ${MAX_BODY_BYTES / 1024} KiB.`), c),
})

/** A body that breaks off is the caller's error, not one for the server's log. */
export const limitBody: MiddlewareHandler = (c, next) => limit(c, next).catch(refuseBody)

/** Whatever the content type says: `curl -d` and `fetch` label JSON as something else by default. */
export async function readJsonBody(request: HonoRequest): Promise<unknown> {
  try {
    return JSON.parse((await request.text()).replace(/^\uFEFF/, ''))
  } catch {
    return refuseBody()
  }
}

function refuseBody(): never {
  throw new ApiError(400, 'BAD_INPUT', 'The body is not valid JSON.')
}
