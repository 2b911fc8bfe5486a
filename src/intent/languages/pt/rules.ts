import type { Glossary } from '../glossary.ts'

const SIZE =
  "number|digit|scale|dollar|percentSign|all|fraction|'a_third|'a_quarter|'two_thirds|'three_quarters|'a_fifth|'a_tenth|'the_rest"
const MONTH = "'January|'February|'March|'April|'May|'June|'July|'August|'September|'October|'November|'December"
const DAY = "'Monday|'Tuesday|'Wednesday|'Thursday|'Friday|'Saturday|'Sunday|'today|'tomorrow|'the_day_after_tomorrow"
const NETWORK =
  "'base|'arbitrum|'polygon|'optimism|'gnosis|'avalanche|'linea|'ink|'plasma|'sepolia|'mainnet|'bsc|otherChain"
const ORDERS = `'orders|'buy_orders|'sell_orders|'limit_orders|'limit_buy_orders|'limit_sell_orders|'my_buy_orders|'my_sell_orders|'my_limit_order|'my_buy_order|'my_sell_order|'last_order|'last_buy_order|'last_sell_order`
const STABLE = "'USDC|'usdc|'USDT|'usdt|'DAI|'dai"
const FIGURE = "number|dollar|digit|'thousand|'brl"

export const RULES: Glossary['rules'] = [
  // "Na Aave" is a place, and "em AAVE" a token.
  ["'put number scale? token { '#na|'#no } venue", 'into'],
  ["'#na", '#em'],
  // "No" is "in the", unless a verb follows: then it is "não", typed in haste.
  ["{ '#no } verb|weakVerb|send|'i_want|'cancel|'bridge", 'do_not'],
  [
    `{ '#no } chain|otherChain|token|venue|ownVenue|own|'tokens|'network|'day|'next|'market|'address|'end_of_the_month|${DAY}`,
    '#em',
  ],
  [`{ '#a|'#as } own|all|'network|'last|'next|'wallet|'price_of|'half|'dust|'tokens|${ORDERS}`, ''],
  ["'#para|'#de|'#por|'what_is|'how_is|'price_of { '#a } chain|otherChain|token", ''],
  ["$ { '#para } own? 'dca|'twap", 'stop'],

  // "Zerar" takes the whole balance, and "pegar" buys unless it takes what is then spent.
  ["{ '#empty } own? balance? '#de|'#em? token", 'sell all'],
  ["'#empty", 'sell'],
  ["{ '#take } own", 'take'],
  ["{ '#take } _ and verb|weakVerb", 'take'],
  ["'#take", 'get'],
  ["token { '#instead } own", 'in_exchange_for'],
  ["{ '#que } 'i_want|'i_think|'i_am_worried|'i_am_tired|'i_am_in_a_hurry|'market", 'because'],
  ["{ '#amount } number|dollar", ''],
  ["'mainnet '#de chain:name", '$name'],
  ["own balance { '#em } token to|for|'#para|'#por|'#em", '#de'],

  // "Ele" is "it" only after a verb or in a condition; elsewhere someone else is trading.
  ["verb|weakVerb|send|'#passar|'if|'when { '#ele }", 'it'],
  ["{ '#passar } '#para token !chain", 'swap'],
  ["'#passar", 'move'],
  ["'if|'when _ { '#for }", 'is'],
  ["'#for", 'for'],
  [".buy|.sell { 'more } number|dollar", ''],

  // Numbers: "mil dólares", "1 ETH e meio", "um milhão de".
  ["!number|digit { 'thousand }", '1000'],
  ["number|digit:count token:coin 'and_a_half:half", '$count $half $coin'],
  ["number:count 'million:scale 'and_a_half:half", '$count $half $scale'],
  ["{ 'tokens } token", ''],
  ["{ 'one } 'slippage|'limit|.swap|'quote|'dca|'twap", ''],
  ["scale { '#de } token|dollar", ''],
  ["'slippage { '#de|'#em } '#until?", ''],
  ["'slippage { '#until }", ''],
  ["percentSign { '#de } 'slippage", ''],
  ["'everything '#de", 'all my'],
  ["own:mine token|balance:coin all|'#whole", 'all $mine $coin'],
  ["howMuch { '#de|'#em } token", ''],

  // Times: "às 14h30", "de 2 em 2 horas", "dia 31 de dezembro".
  ["'#de number '#em number:count unit:unit", 'every $count $unit'],
  ["'#as", 'at'],
  [`'#em? 'day number:date '#de ${MONTH}:month`, '$date $month'],
  [`number { '#de } ${MONTH}`, ''],
  [`{ '#em } 'next? ${DAY}`, ''],
  ["{ 'every } $|pause|on|'#em", 'each'],
  ["'#next", 'for the next'],
  ["'#em number:count 'times:_", 'in $count parts'],

  // "Ordens de AAVE", "quanto USDC tenho", "quanto dá 1 ETH em USDC".
  [`${ORDERS}|'dca|'twap 'open? { '#de|'#em|'with } token !chain`, 'for'],
  ["howMuch 'i_have '#de|'#em token:coin", 'how_much $coin do_i_have'],
  ["howMuch token? { 'i_have|'left }", 'do_i_have'],
  ["'what { 'i_have }", 'do_i_have'],
  ["howMuch '#get '#de|'#em token:coin", 'how_much $coin #get'],
  ["howMuch { '#get } number|dollar|digit", 'is'],
  ["howMuch token? { '#get }", 'do_i_get'],
  ["'price_of { 'one } token", ''],
  ["token:coin '#is:_ '#a|'#em? howMuch", 'price_of $coin'],

  // "De" and "a" are a source and a destination between networks and tokens, and a ladder's ends between prices.
  ["'network '#de? chain|otherChain:name", '$name'],
  [`{ '#de } ${FIGURE} number? dollar|token|scale? '#a|'#until ${FIGURE}`, '#from'],
  [`'steps|'parts|'orders|'ladder _ { '#from }`, 'from'],
  ["{ '#from } _ 'steps|'parts|'orders", 'from'],
  ["{ '#from } number '#a|'#until", 'from'],
  ["'#from", '#de'],
  [`from ${FIGURE} number? dollar|token|scale? { '#a|'#until } ${FIGURE}`, 'to'],
  [`{ '#de } ${NETWORK} '#a|'#para|'#until chain|otherChain`, 'from'],
  ["token { '#de } chain '#a|'#para|'#until chain|otherChain", 'from'],
  [`${SIZE}|balance { '#de }`, 'of'],
  ["'#para chain { '#de } chain", 'from'],
  [`token { '#de } ${NETWORK}`, 'on'],
  [`number scale? ${STABLE} { '#de } token !'#a|'#para`, 'worth_of'],
  [".buy 'about? number scale? token { '#de } token", 'worth_of'],
  ["token { '#de } chain", 'on'],
  ["{ '#de } own 'wallet", 'from'],
  ["'#de", 'of'],
  [`{ '#a } ${FIGURE}|'at_least|'at_most`, 'at'],
  ["'#a", 'to'],
  ["{ '#para } 'gas", 'for'],
  ["'#para", 'to'],
  [`{ '#until } number ${MONTH}`, 'until'],
  [`{ '#until } ${FIGURE}`, 'up_to'],
  ["'#until", 'until'],
  [`{ '#por } ${NETWORK}`, 'on'],
  ["token _ at number scale? token { '#por } token", 'per'],
  [`token _ at dollar? number scale? dollar? { '#por } !${STABLE} token`, 'per'],
  ["'#por", 'for'],

  // "Em" is a network's place, what dollars measure, or what something turns into.
  [`{ '#em } ${NETWORK}|venue|ownVenue`, 'on'],
  ["token _ token _ { '#em } chain", 'on'],
  [".buy|'limit_buy 'about? dollar? number scale? dollar? { '#em } token", 'of'],
  [".sell|'limit_sell 'about? dollar? number scale? dollar? { '#em } token", 'of'],
  ["number scale? dollar? { '#em } token to|for|'#em token", 'of'],
  [`.buy 'about? number scale? token { '#em } !${STABLE} token`, 'worth_of'],
  [".swap _ { '#em } token", 'into'],
  ["'spend _ { '#em } token", 'on'],
  ["'#em", 'in'],
  ["'#is", 'is'],
  [
    ".swap|.sell:verb token:coin to|for:way token '#worth:_ dollar|number:size number|dollar?",
    '$verb $size of $coin $way',
  ],
  ["'#worth", 'worth of'],
]
