import { CHAIN_SLUGS } from '../../market/networks.ts'
import { buildLexicon, symbolTable } from './lexicon.ts'

const SYMBOLS = `ETH WETH USDC USDT DAI USDS USDE WBTC CBBTC WSTETH LINK UNI AAVE COW OP BNB XDAI GNO POL EURC ARB AVAX
  XPL`.split(/\s+/)

/** The little of the full lexicon that the page's first script carries. */
export const BASIC_LEXICON = buildLexicon([
  symbolTable(SYMBOLS),
  {
    verb: { swap: 'swap, convert, exchange, trade', sell: 'sell', buy: 'buy', wrap: 'wrap', unwrap: 'unwrap' },
    chain: Object.fromEntries(CHAIN_SLUGS.map((slug) => [slug, slug])),
    to: 'to, into, ->',
    for: 'for',
    with: 'with, using',
    from: 'from',
    in: 'in',
    on: 'on',
    of: 'of',
    worth: 'worth, worth of',
    at: 'at, @',
    and: 'and',
    pause: '., !, ?, ,',
    own: 'my',
    all: 'all',
    fraction: { 2: 'half' },
    scale: { 1000: 'k' },
    dollar: '$, dollars',
    percentSign: '%',
    slippage: 'slippage',
    limit: 'limit',
    unit: { 60: 'minute, minutes', 3600: 'hour, hours', 86400: 'day, days', 604800: 'week, weeks' },
    every: 'every',
    over: 'over',
    parts: 'parts',
    filler: 'please, i, want to, me, the',
  },
])
