export const LIMITS = {
  priceImplausible:
    'Your price is over ten times better than the market, so it may never fill. Check that its units are the right way round.',
  priceBelowMarket: 'Your price is {gap} worse than the market, so the order can fill at once.',
  checkPrice: 'Check the price and its units.',
  limitExpiryRange: 'A limit order can last between {least} and {most}. Change its expiry.',
  hooksFillWhole: 'An order with hooks fills whole or not at all, so that each hook runs once.',
  fillsPastPrice: 'It fills once the market passes your price by enough to cover the costs.',
  restsForLiquidity: 'There is no liquidity for this pair now. The order will rest until there is.',
} as const
