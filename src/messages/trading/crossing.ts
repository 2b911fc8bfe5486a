export const CROSSING = {
  bridgeOff: 'Swaps across networks are turned off here. Buy on the network that you sell on.',
  bridgeNotHere: 'An order made here stays on one network. Use the page to swap across networks.',
  bridgeAddressUsed: 'This deposit address was given for an earlier try, and serves only one. Review the trade again.',
  bridgeQuoteOld: 'The bridge’s quote is too old to sign. Review the trade again.',
  bridgeNotFirm: 'This is only the bridge’s estimate. Review the trade to get a quote that can be signed.',
  gettingBridgeQuote: 'Getting the bridge’s quote…',
  bridgeAlone: 'A swap across networks cannot be placed together with other orders. Place it by itself.',
  bridgeOnlySwaps:
    'Only a swap that starts now, with no hooks, can cross networks. Place this order on one network, and bridge what it buys.',
  bridgeOnlySales: 'Across networks, only the amount that you sell can be fixed. Say how much to sell.',
  bridgeNoIntermediate: 'The orderbook will not trade this token for any that the bridge takes. Sell another token.',
  bridgeCost: 'Bridge cost',
  bridgeSummary: 'Sell {sold} on {from} for at least {bought} on {to}, through NEAR Intents',
} as const
