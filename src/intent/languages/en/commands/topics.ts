import type { WarningCode } from '../../../reading.ts'

/** What people ask of a wallet and Plainswap does not do, by the warning that says what to do instead. */
export const TOPICS = {
  'unsupported_action.transfer': `send, sending, snd, transfer, transferring, tranfer, xfer, pay, tip, donate, gift, wire,
    remit, disburse, distribute, stream, reimburse, burn, shoot, forward, payment`,
  'unsupported_action.staking': `stake, staking, unstake, unstaking, restake, restaking, delegate, undelegate, validator,
    lock [/up], unlock`,
  'unsupported_action.lending': `lend, lending, borrow, borrowing, loan, repay, supply, collateral, earn, yield, yields,
    apy, apr, interest, vault, vaults, health factor, loop, redeem`,
  'unsupported_action.deposit': 'deposit, depositing, withdraw, withdrawing, withdrawal',
  'unsupported_action.liquidity': 'liquidity, lp, pool, pools, farm, farming, zap, harvest',
  'unsupported_action.futures': `long, longs, longing, short, shorts, shorting, leverage, leveraged, margin, perp, perps,
    perpetual, perpetuals, futures, [call/put] [option/options], calls, puts, funding rate`,
  'unsupported_action.stop': 'stop [loss/losses/limit/order/orders/sell/buy], stoploss, trailing stop',
  'unsupported_action.alert': `alert, alerts, alarm, notify, notification, notifications, remind, reminder, ping me,
    monitor, watch, watchlist, track, keep an eye on,
    [tell me/let me know/lmk/warn me/text me/dm me/email me/message me/wake me/wake me up] [when/if/once/as soon as]`,
  'unsupported_action.rebalance':
    'rebalance, rebalancing, re balance, reallocate, diversify, hedge, optimize, optimise',
  'unsupported_action.nft': `nft, nfts, mint, minting, collectible, opensea, floor price, sweep the floor, erc 721, erc721,
    cryptopunk, cryptopunks, bored ape, bayc, pudgy penguin`,
  'unsupported_action.launch': `deploy, launch, [create/make/issue] [/me] [/a/an/my own] [/new] [token/coin/memecoin/meme coin/erc20/erc 20],
    register, renew, basename`,
  'unsupported_action.approval': 'approve, approval, approvals, allowance, allowances, revoke, permissions',
  'unsupported_action.claim': 'claim, claiming, airdrop, airdrops, faucet, rewards',
  'unsupported_action.vote': 'vote, voting, bet, bets, wager, polymarket, prediction market',
  'unsupported_action.cash': `bank, [credit/debit] card, paypal, apple pay, fiat, [on/off] ramp, onramp, offramp, venmo`,
  'unsupported_action.strategy': `copy [trade/trades/trading], copytrade, copy, mirror, follow, arbitrage, backtest,
    grid [bot/trading/strategy], front run, frontrun, market make`,
  'unsupported_action.research': `chart, charts, candles, market cap, marketcap, mcap, fdv, volume, tvl, value locked,
    trending, gainers, losers, holders, news, sentiment, analysis, analyze, analyse, ta, rsi, prediction, predict,
    forecast, historical, price history, closing price, [price/daily/24 h] change, performance, all time high, ath, volatility, gas [price/prices/fee/fees], gwei, dominance,
    [circulating/total] supply, pumping, top [tokens/coins]`,
  'unsupported_action.wallet': `[wallet/my/deposit] address, address of, private key, [seed/recovery] phrase,
    [create/generate/import/export] [/a/my] [/new] wallet, sign [a/this/the] message`,
  'unsupported_action.records':
    'transaction, transactions, tx, txs, txn, txns, pnl, p & l, profit and loss, tax, taxes',
} as const satisfies Partial<Record<WarningCode, string>>
