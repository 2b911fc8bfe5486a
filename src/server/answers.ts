import { API_HEADERS } from './security-headers.ts'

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

export type HeaderValues = Record<string, string>

/** A refusal whose message is fit for the caller. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: (typeof ERROR_CODES)[number],
    message: string,
    readonly headers: HeaderValues = {},
  ) {
    super(message)
  }
}

const JSON_HEADERS = { 'content-type': 'application/json', ...API_HEADERS }

export function jsonAnswer(body: unknown, headers: HeaderValues = {}, status = 200): Response {
  return jsonTextAnswer(JSON.stringify(body), headers, status)
}

export function jsonTextAnswer(json: string, headers: HeaderValues, status = 200): Response {
  return new Response(json, { status, headers: { ...JSON_HEADERS, ...headers } })
}

export function errorAnswer(error: unknown, headers: HeaderValues = {}): Response {
  const refusal = error instanceof ApiError ? error : unexpected(error)
  const { code, message } = refusal
  return jsonAnswer({ ok: false, error: { code, message } }, { ...headers, ...refusal.headers }, refusal.status)
}

/** Logs where it happened but not its message, which could quote a sentence. */
function unexpected(error: unknown): ApiError {
  const { name, stack = '', message } = error instanceof Error ? error : new Error()
  const frames = stack.slice(stack.indexOf(message) + message.length).match(/^ {4}at .*/gm) ?? []
  console.error([`Unexpected ${name}`, ...frames].join('\n'))
  return new ApiError(500, 'INTERNAL', 'The server failed to answer. Nothing was signed or placed.')
}
