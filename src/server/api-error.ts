import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'

export const ERROR_CODES = [
  'BAD_INPUT',
  'FORBIDDEN',
  'RATE_LIMITED',
  'UPSTREAM',
  'INVALID_JSON',
  'TIMEOUT',
  'NOT_FOUND',
  'INTERNAL',
] as const

/** A refusal whose message is fit for the caller. */
export class ApiError extends Error {
  constructor(
    readonly status: ContentfulStatusCode,
    readonly code: (typeof ERROR_CODES)[number],
    message: string,
  ) {
    super(message)
  }
}

export function sendError(error: Error, c: Context): Response {
  const { status, code, message } = error instanceof ApiError ? error : reportUnexpected(error)
  return c.json({ ok: false, error: { code, message } }, status)
}

/** Logs where it happened but not its message, which could quote a sentence. */
function reportUnexpected({ name, stack = '', message }: Error): ApiError {
  const frames = stack.slice(stack.indexOf(message) + message.length).match(/^ {4}at .*/gm) ?? []
  console.error([`Unexpected ${name}`, ...frames].join('\n'))
  return new ApiError(500, 'INTERNAL', 'The server failed to answer. Nothing was signed or placed.')
}
