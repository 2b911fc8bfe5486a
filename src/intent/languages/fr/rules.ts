import type { Glossary } from '../glossary.ts'

const SIZE =
  "number|'one|scale|dollar|percentSign|all|fraction|'a_third|'a_quarter|'two_thirds|'three_quarters|'a_fifth|'a_tenth"
const COUNT = "number|'one"
const ORDERS = [
  "'order|'my_buy_order|'my_sell_order|'my_limit_order|'last_buy_order|'last_sell_order|'last_limit_order|'my_buys|'my_sells",
  "'orders|'buy_orders|'sell_orders|'limit_orders|'limit_buy_orders|'limit_sell_orders|'dca|'twap|'my_dca",
].join('|')
const COIN = 'token|wordlike'
const BUY = ".buy|'limit_buy"
const ACT = 'verb|weakVerb|send|otherAction'
const DAY = "'Monday|'Tuesday|'Wednesday|'Thursday|'Friday|'Saturday|'Sunday"
const DATE = `${DAY}|'today|'tonight|'tomorrow|'the_day_after_tomorrow`
const NETWORK = "'base|'arbitrum|'polygon|'optimism|'gnosis|'avalanche|'linea|'ink|'plasma|'sepolia|'mainnet|'bsc"

export const RULES: Glossary['rules'] = [
  // Short words with two meanings: "5m" and "m'acheter", "7j" and "j'achète", "on vend" and "on Base".
  ["number { '#m }", 'm'],
  ["'#m", ''],
  ["number { '#j }", 'days'],
  ["'#j", ''],
  ["{ '#on } chain", 'on'],
  [`{ '#on } ${ACT}`, ''],

  // "Vends-les" has a pronoun. Elsewhere these are articles.
  [`'i_have _ ${ACT} { '#le } for|to|'#en|'#pour`, 'it'],
  ["'#le", ''],
  ["{ '#every } number unit", 'every'],
  [`{ '#every } ${DAY}`, 'every'],
  ["'#every", 'all'],
  [`${ACT} { 'all } for|to|'#en|'#pour|'#sur|'except|^`, 'everything'],

  // "Procéder à un achat" is just the purchase.
  [`{ '#do '#do? 'one? } ${ACT}|'dca|'twap|'limit|'limit_buy|'limit_sell`, ''],
  // "Prendre" buys only when it says what pays, and no other verb follows.
  [`{ 'take } '#de|${COUNT} dollar? '#de? ${COIN} with`, 'buy'],
  ["{ 'take } '#pour number", 'buy'],
  ["with number token pause? { 'take }", 'buy'],

  // "Je veux acheté" is a common slip for "acheter", which sounds the same.
  ["'i_want { 'bought }", 'buy'],
  ["'i_want { 'swapped }", 'swap'],

  // A refusal may drop its "ne", and the past may drop its accent: "vends pas", "j'ai achete".
  [`${ACT}|'i_want|'stop:verb 'not:gone`, 'do_not $verb'],
  [`'i_have ${ACT}`, 'i swapped'],
  [`'one? '#they ${ACT}`, 'they swapped'],
  [`'did ${ACT}`, 'they swapped'],

  // Numbers: "un slippage", "un million de", "2 ETH et demi", "50 $".
  ["{ 'one } number|'amount|'slippage|'swap|'dca|'twap|'long|'short|'stop|'leverage", ''],
  [`${COUNT}:count ${COIN}|unit:what '#half:gone`, '$count and a half $what'],
  ["'#half", 'and a half'],
  [`scale|number { '#de } dollar`, ''],
  ["'slippage { '#de|'#a }", ''],
  ["percentSign|bpsSign { '#de } 'slippage", ''],

  // Dates: "vendredi prochain", "les 5 prochains jours", "à partir de demain".
  [`${DAY} { 'next }`, ''],
  ["number:count 'next:next unit:unit", 'the $next $count $unit'],
  ["{ '#a } 'noon|'midnight", 'at'],
  [`{ '#from } ${DATE}`, 'starting'],
  [`{ '#from } 'my? ${COIN}|chain`, 'from'],

  // Commands: "ordres sur l'ETH", "combien d'ETH j'ai", "combien vaut un ETH".
  [`${ORDERS} 'open? { '#sur } ${NETWORK}|'ethereum`, 'on'],
  [`${ORDERS} 'open? { '#de|'#sur|'#en|'#pour } ${COIN}`, 'for'],
  [`howMuch 'i_have '#de ${COIN}:coin`, 'how_much $coin do_i_have'],
  [`'i_have howMuch '#de ${COIN}:coin`, 'how_much $coin do_i_have'],
  [`howMuch 'would_i_get '#de|'#en ${COIN}:coin`, 'how_much $coin would_i_get'],
  [`'would_i_get howMuch '#de ${COIN}:coin`, 'how_much $coin would_i_get'],
  ["howMuch { '#de }", ''],
  [`howMuch ${COIN} { 'should_i|'i_need }`, 'do_i_need'],
  [`'tokens { '#worth|'#de } 'below`, 'worth'],
  [`howMuch|'what ${COIN}|'tokens|'orders? { 'i_have }`, 'do_i_have'],
  ["howMuch '#worth 'my", 'show my'],
  [`{ howMuch '#worth 'one|'1? } ${COIN}`, 'price_of'],
  [`$ { 'one|'1? ${COIN}:coin '#worth:gone howMuch }`, 'price_of $coin'],
  [`${COIN}:coin '#price:gone`, 'price_of $coin'],
  ["howMuch '#worth", 'quote'],
  [`'if ${COIN}|'price { '#worth }`, 'reaches'],
  [`'rate_between ${COIN}:coin 'and:gone`, 'price_of $coin in'],
  [`'price_of { 'one } ${COIN}`, ''],
  [`'if { 'price_of } ${COIN}`, ''],

  // "Pour 100 USDC d'ETH" is an amount of ETH worth that much.
  [`verb|'i_want|'limit_buy|'limit_sell { '#pour|'worth } ${COUNT}|dollar|about _ '#de`, ''],
  [`${COUNT} scale? ${COIN} { '#de } ${NETWORK}`, 'from'],
  [`{ '#de } chain '#a|to chain|otherChain`, 'from'],
  [`${COUNT} scale? ${COIN} { '#de } 'ethereum`, 'from'],
  [`${COUNT} scale? ${COIN} { '#de } ${COIN}`, 'worth_of'],
  [`${BUY}|'i_want|'i_need _ { '#pour } ${COUNT}|dollar`, 'for'],
  [`{ '#pour } 'get|'receive|'buy`, 'to'],
  ["'#pour", 'for'],
  [`.swap _ { 'per } '#de|number`, 'for'],

  [`${BUY} '#de? { ${COIN}:coin 'for:gone 'amount '#de number:sum dollar }`, '$sum of $coin'],

  // "De" is a ladder's first price, "of", or the "some" of "de l'ETH".
  ["'steps|'parts|'times|'orders { '#de } number|dollar ~ '#a", 'from'],
  ["{ '#de } number dollar? '#a number dollar? '#en number", 'from'],
  ["fraction|percentSign|all { 'from_my_wallet }", 'of my portfolio'],
  [`${SIZE}|balance|'parts { '#de }`, 'of'],
  [`${COIN} { '#de } ${NETWORK}`, 'from'],
  [
    `${ACT}|for|to|with|'and|'but|'except|'i_want|'i_need|'give_me|'#en|'between|'limit_buy|'limit_sell|', { '#de }`,
    '',
  ],
  ["'#de", 'of'],

  // "À" is a price before a figure, and a destination otherwise.
  ["from number|dollar number? dollar|token? { '#a } number|dollar", 'to'],
  ["{ '#a } number percentSign '#en|'#dans", ''],
  ["{ '#a } 'at_least|'at_most|'+|'-", ''],
  [`{ '#a } ${COUNT}|dollar`, 'at'],
  ["'#a", 'to'],

  // "Sur" is a network's place or a schedule's span. "En" is what something turns into, or what pays for it.
  ["'network 'of? chain:name", '$name'],
  [`{ '#sur } ${COUNT}|'next`, 'over'],
  [`'bridge|'send|'move ${COUNT}|all|'half ${COIN}|'my|'of 'my? ${COIN}? { '#sur } chain|otherChain ^`, 'to'],
  [`'bridge|'send|'move { '#sur|to|'#a chain:place ${COUNT}:count ${COIN} }`, '$count to $place'],
  ["{ '#sur } address|ens", 'to'],
  ["'#sur", 'on'],
  [`{ '#en } ${COUNT} unit`, 'over'],
  [`'#en ${COUNT}:count 'times:gone`, 'in $count parts'],
  [`{ 'everything '#en } ${COIN} for|to|'#en`, 'all my'],
  [`balance|dollar { '#en } ${COIN} for|to|'#en`, 'of'],
  [`.swap _ { '#en|'#dans } ${COIN}`, 'into'],
  [`.sell _ { '#en } ${COIN}`, 'for'],
  ["'#en|'#dans", 'in'],
]
