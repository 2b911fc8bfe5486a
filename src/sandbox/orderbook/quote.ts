import { PROTOCOL_FEE_BPS } from '../pricing/market.ts'
import { hookGas, resolveAppData } from './app-data.ts'
import type { Venue } from './book.ts'
import { checkTerms, MAX_MARKET_VALIDITY } from './check-terms.ts'
import { type Estimate, estimate } from './estimate.ts'
import { fixedAmount, type Terms } from './order.ts'
import { unlessRefused } from './refusal.ts'
import type { QuoteRequest } from './requests.ts'
import { estimateView } from './views.ts'

const DEFAULT_VALID_FOR = 1800
const DEFAULT_VERIFICATION_GAS = 27_000

export function answerQuote({ chain, market, book }: Venue, request: QuoteRequest) {
  const { sellToken, buyToken, receiver, kind, signingScheme, sellTokenBalance, buyTokenBalance } = request
  const now = chain.now()
  const appData = resolveAppData(book, request.appData, request.appDataHash)
  const validTo = request.validTo ?? now + (request.validFor ?? DEFAULT_VALID_FOR)
  checkTerms(chain, { ...request, validTo }, signingScheme === 'presign' ? Infinity : MAX_MARKET_VALIDITY, now)

  const signatureGas = signingScheme === 'eip1271' ? (request.verificationGasLimit ?? DEFAULT_VERIFICATION_GAS) : 0
  const priced = estimate(market, { ...request, extraGas: hookGas(appData) + BigInt(signatureGas) })

  const isFast = request.priceQuality === 'fast'
  const expires = isFast ? 0 : now + (request.onchainOrder ? 600 : 60)
  for (const [id, quote] of book.quotes) if (quote.expires < now) book.quotes.delete(id)
  if (!isFast) book.quotes.set(++book.lastQuoteId, { ...priced, expires })

  return {
    quote: {
      sellToken,
      buyToken,
      receiver,
      ...estimateView(chain.id, priced),
      validTo,
      appData: request.appData,
      appDataHash: request.appData === appData.document ? appData.hash : undefined,
      kind,
      partiallyFillable: false,
      sellTokenBalance,
      buyTokenBalance,
      signingScheme,
    },
    from: request.from,
    expiration: new Date(expires * 1000).toISOString(),
    id: isFast ? null : book.lastQuoteId,
    verified: !isFast,
    protocolFeeBps: `${PROTOCOL_FEE_BPS}`,
  }
}

/** The quote that an order names if it is fresh and fits, else a new one, else none. */
export function quoteForOrder(venue: Venue, terms: Terms, quoteId: number | null | undefined, extraGas: bigint) {
  const stored = venue.book.quotes.get(quoteId ?? 0)
  if (stored && stored.expires >= venue.chain.now() && fits(stored, terms)) return stored
  const question = { ...terms, amount: fixedAmount(terms), extraGas }
  return (
    unlessRefused(() => estimate(venue.market, { ...question, feeIncluded: true })) ??
    unlessRefused(() => estimate(venue.market, { ...question, feeIncluded: false }))
  )
}

function fits(quote: Estimate, terms: Terms): boolean {
  const quoted = quote.kind === 'sell' ? quote.sellAmount + quote.feeAmount : quote.buyAmount
  const samePair = quote.sellToken === terms.sellToken && quote.buyToken === terms.buyToken
  return samePair && quote.kind === terms.kind && quoted === fixedAmount(terms)
}
