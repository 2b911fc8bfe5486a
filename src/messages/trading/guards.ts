export const GUARDS = {
  protectionLoose: '{subject, select, part {A part} other {This swap}} may fill up to {drop} worse than today’s price.',
  tightenProtection: 'Tighten it.',
  tooMuchToSign: '{finding} That is too much to sign here. {remedy}',
  bySecondSource: 'A second source of prices values this trade. {finding}',
  sourcesDisagree:
    'The price feed, a second source of prices, values this trade lower than the orderbook does. By its prices: {finding}',
  waitForAgreement: 'If the feed is only behind, try again in a few minutes.',
  impactBySecondSource:
    'The orderbook has no dollar prices, so the price impact rests on a second source. Check the amounts yourself.',
  impactUnknown:
    'Dollar prices are unavailable, so the price impact is unknown and could be nearly all. Check the amounts yourself.',
  costsHigh: 'Costs take {costs} ({share}) of this {sold} trade, and you get {received}.',
  tradeMore: 'Trade a larger amount.',
  lossHigh: 'You would lose {lost} ({share}): {sold} goes in and {received} comes out.',
  tradeLess: 'Trade less, or ask for a better price.',
  slippageHigh: 'Your slippage lets this fill up to {slippage} worse than quoted.',
  lowerSlippage: 'Lower it.',
  replacedEnded: 'The order to replace has ended. Look at it under Orders before you place another.',
  replacedPartlyFilled: 'The order to replace has partly filled, and only {left} of it is left. This one is for more.',
  recipientIsDeadEnd: '{receiver} is nobody’s account: anything sent there is lost. Change the recipient.',
  paysAnother: 'The {symbol} goes to {receiver}, not to you.',
  recipientFromLink: 'This recipient came from a link.',
  tokenUnlisted: '{symbol} ({address}) is on no token list. Anyone can make a token with any name.',
  tokenNamesake: '{symbol} ({address}) is not the usual {symbol} of this network, only a token with that symbol.',
  repeatInDoubt:
    'This same trade went to your wallet {age} ago, and may still go through. Check there and under Orders, or you may make it twice.',
  similarInDoubt:
    'A trade of the same tokens went to your wallet {age} ago, and may still go through. Check there and under Orders, or you may make both.',
  repeatSchedule:
    'You signed this same schedule {age} ago, and can finish or cancel it under Orders. Confirming starts a second one.',
  repeatTrade: 'You signed this same trade {age} ago. Confirming makes another order.',
  repeatFromOtherTab: 'This same trade has just gone to your wallet, perhaps from another tab. Check it first.',
  repeatWrap: 'The last transaction may still go through. If it does, confirming converts the same amount again.',
} as const
