/** The signed text of a real answer of NEAR Intents: 5.25 USDC from Ethereum to Base. */
export const PRODUCTION_TEXT =
  '{"amount":"5251177","amountIn":"5251177","amountInFormatted":"5.251177","amountInUsd":"5.249249818041","amountOut":"5248240","amountOutFormatted":"5.24824","amountOutUsd":"5.246313895920","deadline":"2026-08-14T09:03:45.000Z","depositAddress":"0x844Cf53c3aB4388b29988d019875eB955db01Cb5","depositType":"ORIGIN_CHAIN","destinationAsset":"nep141:base-0x833589fcd6edb6e08f4c7c32d4f71b54bda02913.omft.near","dry":false,"minAmountIn":"5224921","minAmountOut":"5221998","originAsset":"nep141:eth-0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48.omft.near","recipient":"0xfb3c7eb936cAA12B5A884d612393969A557d4307","recipientType":"DESTINATION_CHAIN","referral":"cow","refundFee":"300000","refundTo":"0xfb3c7eb936cAA12B5A884d612393969A557d4307","refundType":"ORIGIN_CHAIN","slippageTolerance":50,"swapType":"FLEX_INPUT","timeEstimate":47,"timeWhenInactive":"2026-08-14T09:03:45.000Z","timestamp":"2026-08-11T08:33:45.277Z","withdrawFee":"2400"}'

const { timestamp, ...fields } = JSON.parse(PRODUCTION_TEXT)
const IN_QUOTE = /^(amount.+|min.+|depositAddress|deadline|time.+|.+Fee)$/
const pick = (isInQuote) =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => IN_QUOTE.test(name) === isInQuote))

/** That answer, with the request's own deadline and some of the fields that are not signed. */
export const PRODUCTION_ANSWER = {
  quote: pick(true),
  quoteRequest: { ...pick(false), deadline: '2026-08-11T09:03:45.000Z', quoteWaitingTimeMs: 0, appFees: [] },
  signature: 'ed25519:mewrJzX3R7chvf3K3ko3oaKZQ5LG6qWKH9DQgjV9sGViyx5zmZREgsYPaJjWSkXkZaQm2KsN2EqGX2QMoW5wgKj',
  timestamp,
}
