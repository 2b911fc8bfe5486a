export const COMMANDS = {
  'unread_words.command': '{words} was not understood. Say it again without those words.',
  'unread_words.priceOfOne':
    'This is the price of one token, not of {words}. For an amount, ask for a quote on a swap.',
  'unread_words.priceSource': 'Plainswap has one source of prices, so {words} was left out.',
  'unsupported_condition.except': 'A cancellation cannot leave out {words}. Name the orders to cancel.',
  'unsupported_condition.cancelLater':
    'A cancellation cannot wait, so {words} was not applied. Cancel when you are ready.',
  'several_actions.secondCommand': '{words} is a second request. Make it after this one.',
  'several_actions.secondPriced': 'Plainswap gives one price at a time, so {words} was left out.',
  'ambiguous.whichOrder': 'Which order is {words}? Say “my last order”, or name its tokens.',
  'ambiguous.tokenOrNetwork': 'Is {words} the token or the network?',

  'unsupported_action.transfer':
    'Plainswap does not make transfers. Send from your wallet, or name a recipient for a swap, as in “swap 100 USDC for ETH and send it to alice.eth”.',
  'unsupported_action.staking':
    'Plainswap does not stake or delegate. Use the protocol’s own app, or buy a staked token, as in “swap 1 ETH for wstETH”.',
  'unsupported_action.lending':
    'Plainswap does not lend, borrow or find yield. Use a lending app, and swap here for the token that it needs.',
  'unsupported_action.deposit':
    'Plainswap holds no funds, and makes no deposits or withdrawals elsewhere. Use that app, or send from your wallet.',
  'unsupported_action.liquidity':
    'Plainswap does not manage liquidity or farms. Use the pool’s own app, and swap here for its tokens.',
  'unsupported_action.futures':
    'Plainswap has no futures, options or leverage. You can buy or sell the token itself, as in “buy $100 of ETH”.',
  'unsupported_action.stop':
    'Plainswap has no stop orders. Sell now, or set a limit order above the market, as in “sell 1 ETH 10% above market”.',
  'unsupported_action.alert':
    'Plainswap does not send alerts. A limit order waits for a price and then trades, as in “buy 1 ETH at $2000”.',
  'unsupported_action.rebalance':
    'Plainswap does not work out a portfolio. Name the trades, as in “split 1000 USDC between ETH and WBTC”.',
  'unsupported_action.nft':
    'Plainswap does not mint or trade NFTs. Use a marketplace, and swap here for the token that it takes.',
  'unsupported_action.launch':
    'Plainswap does not create tokens, contracts or names. It can trade a token that exists: paste its address.',
  'unsupported_action.approval':
    'Plainswap asks for an approval when a trade needs one. To see or revoke approvals, use your wallet.',
  'unsupported_action.claim': 'Plainswap does not claim airdrops, rewards or test coins. Use the project’s own site.',
  'unsupported_action.vote': 'Plainswap does not place votes or bets. Use that project’s own app.',
  'unsupported_action.cash':
    'Plainswap does not use banks or cards. Swap to or from a stablecoin here, and use an exchange for the rest.',
  'unsupported_action.strategy':
    'Plainswap does not copy traders or run strategies. It can repeat a trade, as in “buy $10 of ETH daily for 7 days”.',
  'unsupported_action.research':
    'Plainswap has no charts, market data or advice. It can give a price, as in “price of ETH”.',
  'unsupported_action.wallet':
    'Plainswap holds no wallet or keys. Your own wallet shows your address and signs messages.',
  'unsupported_action.records':
    'Plainswap knows only its own orders: say “show my orders”. For other transactions and profits, use your wallet or a block explorer.',
  'unsupported_action.amend':
    'A signed order cannot be changed or paused. Cancel it, as in “cancel my last order”, and place another.',
  'unsupported_action.otherWallet':
    'Plainswap shows only the connected wallet’s balances and orders. Look {words} up on a block explorer.',
} as const
