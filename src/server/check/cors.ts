import { explainNoAnswer, type Finding, fail, formatQuoted, note, ok, type Verdict } from './finding.ts'
import { type Page, requestAs } from './page.ts'

interface Service {
  url: string
  /** A reply that it gave to the page's origin, or the URL of a cheap one to fetch. */
  reply: Response | string
  /** Where the page sends JSON, and so where a browser first asks leave. */
  preflights?: { url: string; method: 'POST' | 'PUT' | 'DELETE' }[]
}

/** Whether a browser would let the page use a service. There is no finding for one that is exempt. */
export async function checkCors(page: Page, service: Service): Promise<Finding[]> {
  if (!page.needsCors(service.url)) return []
  const verdict = await judge(page, service).catch((error) =>
    fail(`${explainNoAnswer(error)} to a request from a page.`),
  )
  return [{ check: 'cors', subject: service.url, ...verdict }]
}

async function judge(page: Page, { url, reply, preflights = [] }: Service): Promise<Verdict> {
  for (const { url, method } of preflights) {
    const headers = { 'access-control-request-method': method, 'access-control-request-headers': 'content-type' }
    const { response } = await requestAs(page, url, { method: 'OPTIONS', headers, redirect: 'manual' })
    const error = preflightError(page, response, method)
    if (error) return fail(`A browser would be refused: the preflight of ${method} ${error}.`)
  }

  const response = typeof reply === 'string' ? (await requestAs(page, reply)).response : reply
  const error = originError(page, response)
  // A gateway's own error pages often lack the headers that the service behind it sends.
  if (error && !response.ok) return note(`Not judged: it answered with status ${response.status}.`)
  if (error) return fail(`A browser would be refused: the reply ${error}.`)

  const [asked, answered] = [new URL(url), new URL(response.url)]
  if (answered.origin !== asked.origin) {
    return fail(
      `It redirects to ${formatQuoted(answered.origin)}, which the page’s policy blocks. Configure that address.`,
    )
  }
  if (asked.protocol === 'http:' && page.origin.startsWith('https:')) {
    return note('CORS allows it, but a page on https cannot call an http address.')
  }
  return ok(`A page at ${page.origin} may call it.`)
}

function preflightError(page: Page, response: Response, method: string): string | undefined {
  if (!response.ok) return `got status ${response.status}`
  const allows = (header: string, item: string) =>
    (response.headers.get(header) ?? '').split(',').some((each) => ['*', item].includes(each.trim().toLowerCase()))
  // A browser needs no leave for POST itself, only for its content type.
  const hasMethod = method === 'POST' || allows('access-control-allow-methods', method.toLowerCase())
  const error = originError(page, response)
  if (error) return error
  if (!hasMethod) return 'does not allow that method'
  return allows('access-control-allow-headers', 'content-type') ? undefined : 'does not allow the content-type header'
}

function originError({ origin }: Page, { headers }: Response): string | undefined {
  const allowed = headers.get('access-control-allow-origin')
  if (allowed === null) return `has no Access-Control-Allow-Origin for ${origin}`
  return allowed === '*' || allowed === origin ? undefined : `allows ${formatQuoted(allowed)}, not ${origin}`
}
