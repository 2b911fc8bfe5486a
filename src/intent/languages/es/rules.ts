import type { Glossary } from '../glossary.ts'

const SIZE = "number|digit|scale|dollar|percentSign|all|fraction|'a_third|'a_quarter"

export const RULES: Glossary['rules'] = [
  // Numbers: "cuarenta y cinco", "un 5%", "un millón de".
  ["digit { 'and } digit", ''],
  ["{ 'one } number|'slippage|dollar", ''],
  ["scale { '#de } token|dollar", ''],
  ["'slippage { '#de }", ''],

  ["'#oclock number|digit:hour", 'at $hour'],
  ["'#oclock", 'at'],
  [
    "number { '#de } 'January|'February|'March|'April|'May|'June|'July|'August|'September|'October|'November|'December",
    '',
  ],

  // "Órdenes de AAVE", "saldo de USDC", "cuánto USDC tengo".
  [
    "'orders|'buy_orders|'sell_orders|'limit_orders|'limit_buy_orders|'limit_sell_orders|'dca|'twap 'open? { '#de } token",
    'for',
  ],
  ["howMuch token? { 'i_have }", 'do_i_have'],
  ["howMuch token? { 'left }", 'do_i_have'],
  ["'price_of { 'one } token", ''],

  // "De" and "a" are a source and a destination between networks and tokens, and a ladder's ends between prices.
  ["'steps|'parts { '#de } number|dollar ~ '#a", 'from'],
  ["{ '#de } chain '#a|'#para|to chain|otherChain", 'from'],
  [`${SIZE}|balance { '#de }`, 'of'],
  ["token { '#de } chain", 'on'],
  ["'#de", 'of'],
  ["from number|dollar number? dollar|token? { '#a } number|dollar", 'to'],
  ["{ '#a } number|dollar|digit", 'at'],
  ["'#a", 'to'],
  ["'#para", 'to'],

  // "En" is a network's place, a span of time, or what something turns into.
  ["{ '#en } 'network", 'on'],
  ["'network 'of? chain:name", '$name'],
  [
    "{ '#en } 'base|'arbitrum|'polygon|'optimism|'gnosis|'avalanche|'linea|'ink|'plasma|'sepolia|'mainnet|'bsc|otherChain",
    'on',
  ],
  ["token _ token _ { '#en } chain", 'on'],
  [".swap _ { '#en } token", 'into'],
  ["'#en", 'in'],
]
