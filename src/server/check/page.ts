import { isLoopback } from '../../market/loopback.ts'
import { readCapped } from '../read-capped.ts'

export const TIMEOUT_MS = 10_000
/** Above any reply that the page would use. */
const MAX_BYTES = 16_000_000

/** The page on whose behalf the services are asked. */
export interface Page {
  origin: string
  /** Whether the service at `url` has to let the page in by CORS. */
  needsCors(url: string): boolean
}

export function createPage(origin: string): Page {
  return { origin, needsCors: (url) => !isLoopback(new URL(url).host) }
}

/** The `Origin` that a browser would send. A service that is exempt gets none: the sandbox refuses all but its own. */
export function getOriginHeader(page: Page, url: string): Record<string, string> {
  return page.needsCors(url) ? { origin: page.origin } : {}
}

interface RequestOptions extends Pick<RequestInit, 'method' | 'body' | 'redirect'> {
  headers?: Record<string, string>
}

/** Throws unless the whole reply comes in time. `text` is undefined if it is too long. */
export async function requestAs(page: Page, url: string, { headers, ...init }: RequestOptions = {}) {
  const signal = AbortSignal.timeout(TIMEOUT_MS)
  const response = await fetch(url, { ...init, headers: { ...headers, ...getOriginHeader(page, url) }, signal })
  return { response, text: await readCapped(response.body, MAX_BYTES) }
}
