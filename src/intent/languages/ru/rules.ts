import type { Glossary } from '../glossary.ts'

const SIZE = "number|dollar|all|fraction|percentSign|'a_third|'a_quarter|'two_thirds|'three_quarters|'half_an"
/** Names that are never a coin when they follow a preposition of place. */
const NETWORK =
  "'Base|'base|'Arbitrum|'arbitrum|'Polygon|'polygon|'Optimism|'optimism|'Gnosis|'gnosis|'Avalanche|'avalanche|'Linea|'linea|'ink|'plasma|'sepolia|'mainnet|'bsc|'Tron|'tron|'zksync"
const VENUE = "'Uniswap|'uniswap|'Binance|'binance|'bybit|'okx|'pancakeswap|'sushiswap|'cowswap"
const PLACE = "'#na|'#v"
const ORDERS = "'order|'orders|'buy_orders|'sell_orders|'limit_orders|'#limit|'dca|'twap"
const DAYS = "'Monday|'Tuesday|'Wednesday|'Thursday|'Friday|'Saturday|'Sunday"

export const RULES: Glossary['rules'] = [
  // Words with two meanings: "дай" is also DAI, "к" a thousand, and "час" one hour.
  ["number|scale|all|own|fraction|'#na|'#za|'#v { '#dai }", 'DAI'],
  ["'#dai", 'show'],
  // "Возьми" buys, unless what is taken is then traded.
  ["{ '#take } _ and|pause verb|'#move", 'take'],
  ["{ '#take } own", 'take'],
  ["'#take", 'buy'],
  [".buy { '#na|'#za 'it token:goods }", '$goods with it'],
  ["number { '#k }", 'thousand'],
  ["token { '#k } token", 'in'],
  ["'#via|'#during|'#na|'#za|'valid_for|'expires_in { unit:span }", '1 $span'],
  ["'#v number { 'hour|'hours } 'am|'pm|'days", ''],
  ["'#v number { 'days }", 'pm'],
  ["'#v number { 'hours }", 'oclock'],
  ["!all { 'tokens } token|address", ''],
  ["'balance { '#po|'#v } token '#na|'#za|'#v", ''],
  ["all|percentSign|fraction own? { 'balance:held token:name }", '$name $held'],
  ["all { ',? 'what_is 'i_have? } ^|'#na|'#za|'#v|'except", ''],
  ["verb { 'all ',? } '#na|'#za|'#v|'except|$", 'everything'],
  ['{ fraction:share } token', '$share of my'],
  ["verb { all? own? 'portfolio }", 'everything'],
  ["{ 'all } 'dust", ''],
  ["{ '#s 'discount number:size percentSign }", 'at $size discount'],
  ["{ 'how_is } verb", 'should_i'],
  // "Хочу, чтобы ты купил": after this, the past tense asks.
  ["'#soYou { 'bought }", 'buy'],
  ["'#soYou { 'sold }", 'sell'],
  ["'#soYou { 'swapped }", 'swap'],
  ["',? '#soYou '#did?", ''],
  ["'#did", 'swapped'],
  // "Биток WBTC" is one token.
  ["{ 'BTC } 'wbtc|'WBTC|'cbbtc|'CBBTC", ''],
  ["'show { token:got '#instead } number|own|token", 'get $got for'],
  ["{ 'show } 'get", ''],
  ["'#instead", 'for'],
  // A comma always stands before "если" and "кроме".
  ["{ ', } 'except|'if|'keep|'#so", ''],

  ["howMuch { 'i_want token:paid }", '$paid do_i_need'],
  ["{ '#so } !verb|.want", 'because'],
  ["'#so", 'to'],

  // "Когда продавать?" and "что купить?" ask for advice.
  ["$ { 'if|'what_is } verb !number|all|own ~ '? $", 'should_i'],
  ['and { token:goods send:verb }', '$verb $goods'],
  // It may be a deposit, which the grammar asks about.
  [`{ '#move word:goods ~ ${PLACE}:lead } 'aave|'AAVE|'morpho`, 'move $goods to'],
  // Word order is free: "ETH на 50 USDC купи", "продай за USDC 2 ETH".
  ["^ { number|token|all|own|dollar:goods ~ token|dollar verb|'#move:verb } $|pause", '$verb $goods'],
  [".sell|.swap { '#na|'#za|'#v:lead token number:size token } !'#na|'#za|'#v", '$size $lead'],
  // "100 долларов в ETH" is that much of it, unless nothing else can be what is bought.
  [".sell number? dollar number? { '#v } token", 'of'],
  [".swap number? dollar number? { '#v } token '#na|'#za|'#v token", 'of'],

  // An order to place, or one that stands.
  ["'#new '#forSale", 'sell'],
  ["'#new '#toBuy", 'buy'],
  ["'#place word:goods ~ '#forSale:sale", 'sell $goods'],
  ["'#place '#forSale", 'sell'],
  ["{ '#place } limit|twap|'#limit", ''],
  ["{ '#place } 'slippage", ''],
  ["'limit_order|'#limit|'limit_orders { '#forSale }", 'sell'],
  ["'limit_order|'#limit|'limit_orders { '#toBuy }", 'buy'],
  ["$ { 'buy_orders } number|dollar", 'buy'],
  ["'#limit", 'limit_order'],
  [`${ORDERS}|'limit_order { '#po|'#na|'#s } token ^|'#na|'#v|slash`, 'for'],
  ["'show|'what_is|howMuch ~ { 'i_have }", 'do_i_have'],
  ["$ { 'i_have } ~ '? $", 'do_i_have'],
  [`${PLACE} own? 'wallet|'balance`, 'in my wallet'],

  // Networks. "На" and "в" are where a trade happens, or after a verb of moving, where funds go.
  [`${PLACE} '#ether`, 'on mainnet'],
  [`{ 'network } chain|otherChain`, '#network'],
  ["{ '#s } '#network? chain|otherChain", 'from'],
  [`from '#network? chain network? network? { ${PLACE} } '#network? chain|otherChain`, 'to'],
  [`'#move _ token ${PLACE} token { ${PLACE} } '#network|${NETWORK}`, 'on'],
  [`'#move|'bridge|'send _ { ${PLACE} } '#network|${NETWORK}`, 'to'],
  [`{ ${PLACE} } '#network|${NETWORK}|${VENUE}`, 'on'],
  ["'#network", ''],
  ["'#move|'send '#byBridge", 'bridge'],
  ["'#move|'send word:goods _ '#byBridge:way", 'bridge $goods'],
  [`token _ '#na|'#za|'#v number? token { ${PLACE} } chain|otherChain`, 'on'],
  [".buy|.sell ~ token|dollar { '#na } 'ethereum", 'on'],
  [`'balance|'orders|'do_i_have|'portfolio token? { '#na } chain`, 'on'],

  // "Переведи" swaps into a token, bridges to a network, and sends to anybody else.
  [`{ '#move } ~ ${PLACE} '$? token|'stablecoins`, 'swap'],
  ["{ '#move } ~ '#za token", 'sell'],
  ["{ '#move } _ to chain|otherChain", 'bridge'],
  ["'#move", 'send'],
  [`and { 'send } ${PLACE}|to? address|ens`, 'send it'],
  [`{ ${PLACE} } address|ens`, 'to'],

  // Times.
  ["{ '#via } number|'half_an_hour", 'in'],
  ["'#via", 'via'],
  ["every|frequency _ { '#during|'#na } next? number|'6_months unit?", 'for'],
  ["{ '#during } ~ every|frequency", 'for'],
  ["'#during", 'over'],
  ["frequency { number:count unit } ^|'in_a_row", 'for $count'],
  ["every number? unit { number:count unit } ^|'in_a_row", 'for $count'],
  ['^ { next:lead number unit } ~ every|frequency', 'for the $lead'],
  ["{ '#za } number unit", 'over'],
  ["{ '#na } number unit", 'valid_for'],
  [`{ '#v } next? ${DAYS}`, 'on'],
  [`{ ${PLACE}|'#za } number 'equal? parts`, 'in'],
  ["{ '#v } number !token|dollar|scale", 'at'],

  // Prices. "На 5%" is by how much, "по 3000" at what price, and "по 1 ETH" how much each time.
  ["{ '#na } number percentSign", ''],
  ["moves|'if_it_rises|'if_it_drops { '#do }", 'to'],
  ["from dollar? number scale? dollar|token? { '#do }", 'to'],
  ["'#do", 'until'],
  ["verb ':? { '#po } dollar? number ~ every|frequency", ''],
  ["every|frequency _ verb { '#po } dollar|number", ''],
  ["verb { '#po dollar|number:size number|dollar? token:first } ~ and|', token", '$size each of $first'],
  [".buy token { '#po } number dollar|token frequency|every", 'with'],
  ["and token { '#po number:size dollar '#apiece:each }", ', $size each'],
  ["'#apiece", 'each'],
  ["{ '#po } dollar|number|bound", 'at'],
  ["at dollar? number scale? dollar|token? { '#za '1? } token", 'per'],

  // "На" before money is what is spent: "купи ETH на 100 USDC" does not buy USDC.
  [".buy { '#na? number:size scale? 'dollars|token token:goods }", '$size worth_of $goods'],
  [".buy { '#na dollar:size number scale? token:goods }", '$size worth_of $goods'],
  ["{ '#na } dollar number", 'worth'],
  ["{ '#na } number scale? dollar", 'worth'],
  [`.buy ~ { '#na } ${SIZE}|own|token`, 'with'],
  [`^ { '#na } ${SIZE} ~ .buy`, 'with'],
  [".sell token { '#na } number", 'worth'],
  [`'split ~ { '#na } token`, 'between'],
  ["percentSign|fraction { '#na }", 'into'],
  ["'#na", 'for'],
  [".buy ~ { '#za } !number|dollar", 'with'],
  ["'#za", 'for'],
  ["price|'price_of|'balance|'portfolio ~ { '#v } token|dollar|otherCurrency", 'in'],
  ["'#v", 'into'],
  ["'#s", 'with'],
]
