import type { Glossary } from '../glossary.ts'

const SHARE = "fraction|'a_third|'a_quarter|'two_thirds|'three_quarters|'a_fifth|'a_tenth"
const SIZE = `number|digit|scale|dollar|percentSign|all|${SHARE}`
const FIGURE = 'number|digit|dollar'
const STABLE = "'USDC|'USDT|'DAI|'usdc|'usdt|'dai"
const MONTH = "'January|'February|'March|'April|'May|'June|'July|'August|'September|'October|'November|'December"
const DAY = "'Monday|'Tuesday|'Wednesday|'Thursday|'Friday|'Saturday|'Sunday"
const ORDERS =
  "'orders|'buy_orders|'sell_orders|'limit_orders|'limit_buy_orders|'limit_sell_orders|'last_order|'dca|'twap"
/** Those that are no token's name too. */
const NETWORK =
  "'base|'arbitrum|'polygon|'optimism|'gnosis|'avalanche|'linea|'ink|'plasma|'sepolia|'mainnet|'bsc|otherChain"

export const RULES: Glossary['rules'] = [
  // "Convertí" is the past of yo and the imperative of vos, so it asks only where the sentence says please.
  ["'please _ { '#convertí }", 'swap'],
  ["{ '#convertí } _ 'please", 'swap'],
  ["'please", ''],
  ["{ '#para|'#por 'my } ^", ''],
  ["dollar number? { '#en } token '#por|'#a|for|to token", '#de'],
  ["'i_want { 'move } '#a|'#en token", 'to swap it'],
  ["'from|'#de 'network '#de? chain:name", 'from $name'],
  ["token|'balance|'tokens { '#myWallet }", ''],
  ["'#myWallet", 'in my wallet'],
  ["'#amountOf", ''],
  ["verb|'my|all|'#de 'balance { '#en } token", '#de'],
  ["$ { '#para } 'my|'all|'dca|'twap", 'stop'],
  ["number|digit { '#compras }", 'parts'],
  ["^|'if { '#compras } number|digit|dollar|token", 'buy'],
  ["'#compras", 'buy_orders'],

  // Numbers: "un 5%", "un millón de", "un ETH y medio".
  ["{ 'one } number|'slippage|limit|verb", ''],
  ["scale|'500000|'1500000 { '#de } token|dollar", ''],
  ["number|digit:count token|unit:thing 'and:rest 'half_an", '$count and a half $thing'],
  ["number|digit 'and { 'half_an } token", 'a half'],
  ["'slippage { '#de|'#a|'#en }", ''],
  ["percentSign|bpsSign { '#de } 'slippage", ''],

  // Times.
  ["'6|'7|'8|'9|'10|'11 { '#night }", 'pm'],
  ["'#oclock number|digit:hour", 'at $hour'],
  [`number { '#de } ${MONTH}`, ''],
  [`${MONTH} { '#de } number`, ''],
  [`${DAY}|unit:day '#next:rest`, 'next $day'],
  ["every|frequency _ { '#durante }", 'for'],
  ["{ '#durante } _ every|frequency", 'for'],
  ["'#durante", 'over'],
  [`{ 'until } ${FIGURE} !${MONTH}|'am|'pm|slash`, '#hasta'],

  // Questions: "órdenes de AAVE", "cuánto USDC tengo", "cuánto valen 2 ETH".
  [`${ORDERS} 'open|'recurring? { '#de } token`, 'for'],
  ["$ { 'if } verb", 'when_should i'],
  ["$ { '#que }", 'what'],
  ["'show { '#que }", 'what'],
  ["howMuch|'what '#de? token|'tokens|'balance? { 'i_have|'left|'#hay }", 'do_i_have'],
  ["howMuch token? { 'i_need }", 'do_i_need'],
  ["howMuch token { '#is } number|digit|dollar", 'do_i_get for'],
  ["howMuch { '#is }", 'is'],
  ["{ '#worth } 'my", 'what_is the value of'],
  ["{ '#worth } 'buy", 'how_much would it cost to'],
  ["{ '#worth } number|'half_an", 'how_much is'],
  ["'#worth", 'price_of'],
  ["'price_of { 'one } token", ''],
  ["{ '#dame } 'my|'price_of|'balance|'orders|'how_is", 'show'],
  ["'#dame", 'give_me'],

  // "Todo" is every token, unless one was named: "tengo 5 ETH, vende todo".
  ["token _ pause|and _ { 'all } '#por|'#a|'#en|'#para|on|^", 'all_of_it'],
  [".sell|.swap { 'all } '#por|'#a|'#en|'#para|on|^", 'everything'],

  // "Por" is an exchange, but after a price it names the unit: "a 4000 USDC por ETH".
  ["token _ '#a|at|'reaches|'drops_to|'rises_to number token { '#por } token", 'per'],
  [`token _ '#a|at|'reaches|'drops_to|'rises_to number dollar { '#por } !${STABLE} token`, 'per'],
  ["'#por", 'for'],

  // "De" and "a" are a source and a destination between networks and tokens, and a ladder's ends between prices.
  [`${SIZE} _ token _ { '#de } dollar? number scale? dollar|token? '#a|'#hasta ${FIGURE}`, 'from'],
  [`from dollar? number scale? dollar|token? { '#a|'#hasta } ${FIGURE}`, 'to'],
  ["'#hasta", 'up_to'],
  ["{ '#de } chain '#a|'#para|to chain|otherChain", 'from'],
  [`${SIZE}|balance { '#de }`, 'of'],
  [`'#a ${NETWORK} _ token { '#de|'#en } ${NETWORK}`, 'from'],
  [`token { '#de } ${NETWORK}`, 'on'],
  [".swap { '#de } token", 'from'],
  [`.buy|.sell { '#de } ${FIGURE}`, ''],
  ["'#de", 'of'],
  [".swap 'my? number|digit? token { '#a } number|digit token", 'for'],
  [`{ '#a } ${FIGURE}|bound`, 'at'],
  ["'#a", 'to'],
  ["{ '#para } 'gas", 'for'],
  [".buy ~ { '#para } token", '#purpose'],
  ["'#para", 'to'],
  [`{ '#sobre } ${NETWORK}`, 'on'],

  // "En" is a network's place, a span of time, a price, or what something turns into.
  ["'network 'of? chain:name", '$name'],
  [`{ '#en } ${NETWORK}`, 'on'],
  ["token _ for|to|with|at _ token _ { '#en } chain", 'on'],
  [".swap|.invest _ { '#en } token", 'into'],
  ["token { '#en } dollar? number dollar|token? ^", 'at'],
  ["'#en", 'in'],
]
