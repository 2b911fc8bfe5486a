import { OrderBookApiError } from '@cowprotocol/cow-sdk'
import * as z from 'zod'
import { shortAmount, toAtoms } from '../../market/amounts.ts'
import { dollarToken, wrappedToken } from '../../market/tokens.ts'
import { fetchQuote } from '../../trading/quote.ts'
import type { Trade } from '../../trading/trade.ts'
import { TradeError } from '../../trading/trade-error.ts'
import type { Venue } from '../../trading/venue.ts'
import { checkCors } from './cors.ts'
import { explainNoAnswer, type Finding, fail, formatQuoted, ok } from './finding.ts'
import type { Page } from './page.ts'

/** Enough to cover the network's cost on Ethereum, and little enough for a thin market. */
const DOLLARS = '100'

const CHALLENGE_WORDS = /captcha|turnstile|challenge|just a moment|are (a )?human/i
/** Cloudflare's and AWS's marks on a challenge page. */
const CHALLENGE_HEADERS = ['cf-mitigated', 'x-amzn-waf-action']
const NO_CAPTCHA_HERE = 'Plainswap cannot answer a captcha, so it gets no quotes from this address.'

const refusalSchema = z.object({ errorType: z.string(), description: z.string().catch('') })

/** One quote, by the page's own code, and then CORS on routes that cost no quote. */
export async function checkQuote(page: Page, venue: Venue, url: string): Promise<Finding[]> {
  const about = { check: 'quote', subject: url } as const
  const [sellToken, buyToken] = [dollarToken(venue.network.id), wrappedToken(venue.network.id)]
  const trade: Trade = { sellToken, buyToken, kind: 'sell', amount: toAtoms(DOLLARS, sellToken) }
  const sold = shortAmount(trade.amount, sellToken)
  const verdict = await fetchQuote(venue, { trade, type: 'market', placement: 'signature' }).then(
    ({ buyAmount }) => ok(`${sold} buys ${shortAmount(buyAmount, buyToken)}. No captcha was demanded.`),
    (error) => fail(explainNoQuote(error, `${sold} for ${buyToken.symbol}`)),
  )
  if (verdict.status !== 'ok') return [{ ...about, ...verdict }]

  const preflights = (['POST', 'DELETE'] as const).map((method) => ({ url: `${url}/api/v1/orders`, method }))
  return [{ ...about, ...verdict }, ...(await checkCors(page, { url, reply: `${url}/api/v1/version`, preflights }))]
}

/** The error's own message is for a trader, and promises another try. */
function explainNoQuote(error: unknown, asked: string): string {
  if (!(error instanceof TradeError)) throw error
  const { code, cause } = error
  if (cause instanceof OrderBookApiError) return explainRefusal(cause, asked)
  if (code === 'Timeout' || code === 'Unreachable') return `${explainNoAnswer(cause)}.`
  if (code === 'QuoteMismatch' || code === 'ZeroAmount') return `The quote is not one of ${asked} (${code}).`
  const field = cause instanceof z.core.$ZodError ? cause.issues[0]?.path.join('.') : undefined
  if (field === '')
    return `It sent a page or text for a quote, as a gateway does to demand a captcha. ${NO_CAPTCHA_HERE}`
  return `Plainswap cannot read its quote${field ? `: ${field} is missing or malformed` : ''}.`
}

function explainRefusal({ response: { status, headers }, body }: OrderBookApiError, asked: string): string {
  const refusal = refusalSchema.safeParse(body).data
  const isChallenge =
    CHALLENGE_HEADERS.some((name) => headers.has(name)) || CHALLENGE_WORDS.test(JSON.stringify(body ?? ''))
  if (isChallenge) return `The gateway demands a captcha (status ${status}). ${NO_CAPTCHA_HERE}`
  if (refusal) {
    const said = [refusal.errorType, refusal.description].filter(Boolean).join(': ')
    return `It refused to quote ${asked}: ${formatQuoted(said)}.`
  }
  if (status === 403) return `The gateway demands a captcha, or blocks this address (status 403). ${NO_CAPTCHA_HERE}`
  if (status === 429) return 'This address is over the gateway’s rate limit (status 429). Check again later.'
  return `It answered with status ${status}.`
}
