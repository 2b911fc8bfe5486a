import type { Exchange } from '../exchange.ts'
import { PROTOCOL_FEE_BPS } from '../pricing/market.ts'
import { getHookGas, resolveAppData } from './app-data.ts'
import { checkTerms, MAX_MARKET_VALIDITY } from './check-terms.ts'
import { type Estimate, estimate } from './estimate.ts'
import { unlessRefused } from './refusal.ts'
import type { QuoteRequest, Terms } from './requests.ts'
import { getFixedAmount } from './stored-order.ts'
import { formatEstimate } from './views.ts'

const DEFAULT_VALID_FOR = 1800
const DEFAULT_VERIFICATION_GAS = 27_000

export function answerQuote({ chain, market, book }: Exchange, request: QuoteRequest) {
  const { sellToken, buyToken, receiver, kind, signingScheme, sellTokenBalance, buyTokenBalance } = request
  const now = chain.now()
  const appData = resolveAppData(book.documents, request.appData, request.appDataHash)
  const validTo = request.validTo ?? now + (request.validFor ?? DEFAULT_VALID_FOR)
  const maxValidity = signingScheme === 'presign' ? Infinity : MAX_MARKET_VALIDITY
  checkTerms(chain, { ...request, validTo }, { maxValidity, now })

  const signatureGas = signingScheme === 'eip1271' ? (request.verificationGasLimit ?? DEFAULT_VERIFICATION_GAS) : 0
  const priced = estimate(market, { ...request, extraGas: getHookGas(appData) + BigInt(signatureGas) })

  const isFast = request.priceQuality === 'fast'
  const expires = isFast ? 0 : now + (request.onchainOrder ? 600 : 60)
  for (const [id, quote] of book.quotes) if (quote.expires < now) book.quotes.delete(id)
  if (!isFast) book.quotes.set(++book.lastQuoteId, { ...priced, expires })

  return {
    quote: {
      sellToken,
      buyToken,
      receiver,
      ...formatEstimate(chain.id, priced),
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
export function getOrderQuote(
  exchange: Exchange,
  terms: Terms,
  options: { quoteId?: number | null; extraGas: bigint },
) {
  const stored = exchange.book.quotes.get(options.quoteId ?? 0)
  if (stored && stored.expires >= exchange.chain.now() && fits(stored, terms)) return stored
  const question = { ...terms, amount: getFixedAmount(terms), extraGas: options.extraGas }
  return (
    unlessRefused(() => estimate(exchange.market, { ...question, feeIncluded: true })) ??
    unlessRefused(() => estimate(exchange.market, { ...question, feeIncluded: false }))
  )
}

function fits(quote: Estimate, terms: Terms): boolean {
  const quoted = quote.kind === 'sell' ? quote.sellAmount + quote.feeAmount : quote.buyAmount
  const samePair = quote.sellToken === terms.sellToken && quote.buyToken === terms.buyToken
  return samePair && quote.kind === terms.kind && quoted === getFixedAmount(terms)
}
