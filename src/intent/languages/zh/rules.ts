import type { Glossary } from '../glossary.ts'
import { COMMAND_RULES, QUESTION_RULES } from './command-rules.ts'
import { PRICE_RULES } from './price-rules.ts'
import { HEAD, MOVES, NAME, NAMES, PHRASE, SHARE, TRADES } from './slots.ts'
import { TIME_RULES } from './time-rules.ts'

const CHAIN = 'chain|otherChain'
/** Those that are not also a token's symbol. */
const NETWORK =
  "'base|'arbitrum|'polygon|'optimism|'gnosis|'avalanche|'linea|'ink|'plasma|'sepolia|'mainnet|'bsc|'ethereum"
const NOUN = "'#swap|'swap"
const CARRIES = "'#bridge|'#move|'#send|'bridge"
const INTO = "'#swapInto|'#swap|'swap"
const OBJECT = "word:goods _ '#end:end"
const GOVERNS = `${TRADES}|${MOVES}|'#ba|'#use|'if|'at|'for|'to|'with|'except|'keep|'#le|'above|'below|'from|'i_have|'#receive|'#to|'#give`

const AMOUNTS: Glossary['rules'] = [
  // "两三百" is two or three hundred, and "卖我 1 个" asks to buy. No rule settles these marks, so they are reported.
  ['number { number }', '#roughly'],
  ["'sell { '#i } number !'%", '#toMe'],
  [`{ '#out } number|all|'my|${SHARE}|'#le`, 'sell'],
  ["number { '#unit }", ''],
  // "执行一笔兑换，将…", "进行一次从 A 到 B 的交换".
  [`{ '#do ${NOUN} ':|',? } '#ba|'#use`, ''],
  [`'#do:word word:trade ~ '#de:de ${NOUN}`, 'swap $trade'],
  [`'#do { ${NOUN} ':|', }`, 'swap'],
  ["'#do", ''],
  ["^ { '#can } '#ba|'#use|'#at", ''],
  ["{ '#can } 'buy|'sell token? '#question", 'should_i'],
  [`{ '#chain '#as|': } ${CHAIN}`, '#at'],
  ["dollar|token { '#de } ^", ''],
  ["token { '#send } token ^", '#swapInto'],
  ["'#percent:sign number:figure", '$figure %'],
  ["number { '#points }", '%'],
  ["number { '#than } number", ':'],
  ["'#by:by number:ratio ': number ':? number? '#de?:de '#ratio:noun", '$ratio'],
  ["'#ratio '#as?", ''],
  ["'recipient { '#as }", ''],
  ["{ 'and } '#howMuch|'#which", '#have'],
  ["token { 'tokens }", ''],
  ["'slippage { '#as? 'at_most? '#as? } number", ''],
  ["'slippage number '% { '#within|'#orLess }", ''],
  ["'#use|'#by|'#as?:lead number:size '% '#de?:de 'slippage:noun", 'with $size slippage'],
]

/** "Base 链上的 100 USDC" is "100 USDC on Base". */
const PLACES: Glossary['rules'] = [
  [`'#at?:at ${CHAIN}:name '#chain|'mainnet:noun '#on?:on`, '#at $name #on'],
  [`from|'#to|'#give { '#at:at ${CHAIN}:name '#on:on } !'#de`, '$name'],
  [`'#at?:at ${CHAIN}|venue:name '#on:on`, 'on $name'],
  [`{ '#at:at ${CHAIN}:name } !'#de|'#price|'#to|'above|'below|${MOVES}`, 'on $name'],
  [`'#ba|'my|from|'#use { ${NETWORK}:name '#de:de }`, 'on $name #de'],
  [`'#i?:i 'on:place ${CHAIN} '#de:de ${HEAD}:goods ${PHRASE}`, '$goods $place'],
  [`'on ${CHAIN} { '#de }`, ''],
  [`from { 'on } ${CHAIN}`, ''],
  [`^ 'on ${CHAIN} { ${HEAD}:goods }`, ', $goods'],
  [`'#i:i 'on:place ${CHAIN} '#have:have number:goods token`, 'i_have $goods $place'],
  [`from ${CHAIN} { '#out }`, ''],
  [`^ { '#to:destination ${CHAIN} ${CARRIES}:verb ${HEAD}:goods ${PHRASE} }`, 'bridge $goods $destination'],
]

const PHRASES: Glossary['rules'] = [
  ["'#i:i all:size", '$size my'],
  [`'#ba|'sell { '#i } token|'tokens|${SHARE}`, 'my'],
  ["{ '#worth } dollar? number", ''],
  ["'buy|'#dca _ { '#sum '#as|':? } number token", 'with'],
  ["'#sum", 'amount'],
  ["'if token _ 'buy { number:size 'USDT|'usdt|'USDC|'usdc } ^", '$size worth'],
  // In "1000 USDC 的 60% …，40% …", both are shares of the 1000.
  [`number token { '#de } ${SHARE}|number '%? _ ', ${SHARE}|number|'the_rest`, ','],
  [`${HEAD}:goods ${PHRASE} '#de:de ${SHARE}:size`, '$size $goods'],
  [`${HEAD}:goods ${PHRASE} '#de:de number:size '%`, '$size of $goods'],
  [`all|'my|'the_rest { '#de }`, ''],
  [`${SHARE}|'%|dollar|token|number { '#de } ${NAME}|'my`, 'of'],
  [`token { '#de? 'holdings|'balance } ${TRADES}|all`, ''],
  // "ETH 全部卖掉".
  [`!number|dollar|'of { token:goods ', ${NAMES} all|'#both:size '#both? } ${TRADES}`, 'all $goods'],
  [`'my|${NAME}:goods ${PHRASE} 'on? chain? all:size '#both?:both ${TRADES}:verb`, '$size $goods $verb'],
  [`all ~ { '#both }`, ''],
  [`'my|${NAME}:goods ${PHRASE} '#both:both ${TRADES}:verb`, 'all $goods $verb'],
]

const VERBS: Glossary['rules'] = [
  [`^ { ${INTO} } number dollar|token 'of token ^`, 'buy'],
  ["'i_have _ ', { '#swapInto|'#swap } token", 'swap it for'],
  ["^ { '#swapInto } token", 'buy'],
  [`^ { token:wanted ',:mark '#use:use word:funds ~ ${INTO}:verb } ^`, 'swap $funds for $wanted'],
  [`^ { from:source token ${INTO}:verb '#to? }`, 'swap $source to'],
  [`'#split { number '#parts 'buy|'#swapInto? }`, ''],
  ["'#placeBuy ':|',?", 'limit_buy'],
  ["'#placeSell ':|',?", 'limit_sell'],
  [`'sell|'#sellAll:verb ${INTO}:into`, '$verb for'],
  [`${INTO} { '#to|'#as }`, ''],
  // A token before its verb is that verb's object, with "把" or without.
  [
    `!${GOVERNS}|${HEAD}|'%|'of|'on|'and|dollar { ${HEAD}:goods ${PHRASE} 'on? chain? } ${INTO}|'#sellInto|'#split|'#sellAll|${CARRIES}|from|'wrap|'unwrap`,
    '#ba $goods',
  ],
  [
    `!${GOVERNS}|${HEAD}|'%|'of|'on|'and|dollar { ${HEAD}:goods ${PHRASE} 'on? chain? } 'sell ^|'for|'at|${SHARE}`,
    '#ba $goods',
  ],
  [`^ { number:funds dollar|token } '#each? 'buy|'#put|'#dca ${NAME}`, '#use $funds'],

  ["'#ba ~ ':? { '#ba }", ''],
  ["token ', { '#ba } token 'and|',", ''],
  [`pause { '#ba } ${SHARE}|number '%? ${INTO} token`, ''],
  [`^ { ${HEAD}:goods ${PHRASE} 'at dollar? number dollar|token? 'buy|'sell:verb } ^`, '$verb $goods'],
  ["', { '#split } ^", 'equally'],
  // The verb goes first, and the marks keep its object's bounds until it is known what follows the object.
  [`'#use:use word:funds ~ ${INTO}|'#put|'#split:verb`, '#lead $verb $funds #end'],
  ["'#ba _ { '#use } 'buy", ''],
  [
    `'#ba:ba word:goods _ ${TRADES}|'bridge|'#divide|'wrap|'unwrap|'stake|'deposit|'lend:verb`,
    '#lead $verb $goods #end',
  ],
  [`'#lead '#split|'#divide ${OBJECT}`, 'split $goods into'],
  [`'#lead ${INTO} ${OBJECT}`, 'swap $goods for'],
  [`'#lead '#sellInto ${OBJECT}`, 'sell $goods for'],
  [`'#lead '#put ${OBJECT}`, 'put $goods into'],
  [`'#lead 'buy ${OBJECT}`, 'use $goods to buy'],
  [`'#lead:lead word:verb ${OBJECT}`, '$verb $goods'],
  ["'#use|'#by:use word:funds ~ '#pay:pay", 'with $funds'],
  ["^ { '#pay } token ^", 'with'],
  ["'#use:use word:funds ~ 'buy|'limit_buy|'#dca:verb", 'with $funds $verb'],
  ["'#use:use word:funds ~ '#buyAll:verb", 'with all $funds buy'],
  ["'#use", 'with'],
  ["'#sellAll", 'sell all'],
  ['all all', 'all'],
  ["{ 'sell all } $|'for|pause", 'sell everything'],
  ["'#dca", 'dca'],
  [`!token|dollar|'% { '#put } ${HEAD}`, 'invest'],
  ["'#put", 'into'],
  [`{ '#swap } ~ '#to|'#as|'#swapInto`, 'swap'],
  [`'swap ~ { '#as|'#to } ${HEAD}`, 'for'],
  [`'sell|'swap|'wrap _ { ',? 'and? '#swapInto|'#swap|'#receive|'#as } 'at_least? ${HEAD}`, 'for'],
  [`${CARRIES} _ { '#swapInto }`, 'and swap it for'],
  [`${SHARE}|'% { 'buy|'#swapInto|'#swap } token`, 'into'],
]

const ROUTES: Glossary['rules'] = [
  [`from:source ${CHAIN} ${CARRIES}:verb ${HEAD}:goods ${PHRASE}`, '$verb $goods $source'],
  [`token ~ { ',|'and|'and_then|'#later? ',|'and|'and_then? ${CARRIES}:verb } '#to|'#give`, 'and $verb it'],
  ["'#bridge", 'bridge'],
  ["'#move", 'move'],
  ["'#send", 'send'],
  ["{ '#to|'#give 'address? } chain|otherChain|address|'wallet|'my", 'to'],
]

/** "各", "除了", and what is left of the small words. */
const LISTS: Glossary['rules'] = [
  [
    `${NAME}:goods ${NAMES} '#each:each 'buy|'sell:verb dollar?:sign number:size dollar|token|'%?`,
    '$verb $sign $size each of $goods',
  ],
  [`'#each:each 'buy|'sell:verb dollar?:sign number:size dollar|token|'%? 'of?:of`, '$verb $sign $size each of'],
  ["'#each:each dollar?:sign number:size dollar|token|'%?", ', $sign $size each'],
  ["'except:except word:names _ '#aside:aside ',|'#de? word:rest _ _ $", '$rest except $names'],
  ["'except:except token:names ~ ',:mark 'the_rest? word:rest _ _ $", '$rest except $names'],
  ["'#aside '#de?", ''],
  [`${NAME}:names ${PHRASE} '#excepted:word`, 'except $names'],
  ["'#eachTime:word 'buy|'sell? dollar?:sign number:size dollar|token?", ', $sign $size each_time'],
]

/** "了" closes an order ("把 ETH 卖了"), unless someone is said to have done it, or its object follows. */
const TENSES: Glossary['rules'] = [
  [`word:words ~ ${TRADES} '#le:le '#question`, '#already $words'],
  [`'#ba:ba word:goods ~ ${INTO}:verb '#le:le token:name`, '#already swap $goods for $name'],
  [`${TRADES}:verb '#le:le ${HEAD}:goods`, '#already $verb $goods'],
  [`!'#ba|'sell { '#i } _ '#le`, '#already'],
  ["'#le", ''],
]

const PAST: Glossary['rules'] = [
  ["'#news", '#already'],
  ["'#already:word _ 'buy:verb", 'i bought'],
  ["'#already:word _ 'sell:verb", 'i sold'],
  ["'#already:word _ 'swap:verb", 'i swapped'],
  ["'#i", 'i'],
  ["{ '#question } ^", ''],
]

export const RULES = [
  AMOUNTS,
  TIME_RULES,
  PLACES,
  COMMAND_RULES,
  TENSES,
  PRICE_RULES,
  PHRASES,
  QUESTION_RULES,
  VERBS,
  ROUTES,
  LISTS,
  PAST,
].flat()
