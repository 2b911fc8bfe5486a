import { getQuoteAmountsAndCosts, type OrderKind, type OrderParameters } from '@cowprotocol/cow-sdk'
import type { Deployment } from '../deployment.ts'
import type { Quote } from '../quote.ts'
import type { Trade } from '../trade.ts'
import type { Cost, Estimate } from './proposal.ts'

interface QuoteAmounts {
  estimate: Estimate
  toSign: { sellAmount: bigint; buyAmount: bigint }
}

/** Applies the partner fee and slippage to a quote. */
export function quoteAmounts(
  { partnerFee }: Pick<Deployment, 'partnerFee'>,
  trade: Trade,
  quote: Quote,
  slippageBps = 0,
): QuoteAmounts {
  const { costs, afterPartnerFees, amountsToSign } = getQuoteAmountsAndCosts({
    // The SDK asks for a whole order but reads only these four fields.
    orderParams: {
      kind: trade.kind as OrderKind,
      sellAmount: quote.sellAmount.toString(),
      buyAmount: quote.buyAmount.toString(),
      feeAmount: quote.feeAmount.toString(),
    } as OrderParameters,
    protocolFeeBps: quote.protocolFeeBps,
    partnerFeeBps: partnerFee?.volumeBps,
    slippagePercentBps: slippageBps,
  })
  const isSell = trade.kind === 'sell'
  const quotedToken = isSell ? trade.buyToken : trade.sellToken
  const allCosts: Cost[] = [
    { name: 'networkCost', amount: quote.feeAmount, token: trade.sellToken },
    { name: 'protocolFee', amount: costs.protocolFee.amount, token: quotedToken },
    { name: 'partnerFee', amount: costs.partnerFee.amount, token: quotedToken },
  ]
  const fixedSide = isSell ? { sellAmount: trade.amount } : { buyAmount: trade.amount }
  return {
    estimate: { ...afterPartnerFees, ...fixedSide, costs: allCosts.filter(({ amount }) => amount > 0n) },
    toSign: { ...amountsToSign, ...fixedSide },
  }
}
