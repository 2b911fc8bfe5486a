import type { Glossary } from '../glossary.ts'
import { MOVES, TRADES } from './slots.ts'

const FIGURE = 'dollar? number dollar|token?'

export const PRICE_RULES: Glossary['rules'] = [
  // "以 100 USDC 购买 ETH" names what is paid. In dollars it may be the price, so it is reported.
  ["{ '#by } number token 'buy|'#swap|'#swapInto token", '#use'],
  ["{ '#by } number dollar 'buy token", '#priceOrFunds'],
  ["{ 'orders } dollar? number", '#place'],
  [
    "'#by|'#at|'#use?:by '#than:than '#market '#higher:way number:size '% '#de?:de '#price?:price",
    '$size above market',
  ],
  ["'#by|'#at|'#use?:by '#than:than '#market '#lower:way number:size '% '#de?:de '#price?:price", '$size below market'],
  [
    "'#by|'#at?:by 'above|'below:way '#market:market number:size '% '#de?:de '#price?:price '#then?:then",
    '$size $way market',
  ],
  ["'#by?:by '#premium:way number:size '%", '$size above market'],
  ["'#by?:by '#discount:way number:size '%", '$size below market'],
  [`!'#de { '#by|'#at|'#use? '#market } ${TRADES}|'#ba|'#use`, ''],
  // Ladders.
  [
    `'#at|from|'#price?:lead dollar?:low number:from dollar|token? '#to|'-|'~:to dollar?:high number:top dollar|token? '#de?:de '#price?:price '#between?:between`,
    'from $low $from to $high $top',
  ],
  ["'#divide|'#split|'#place?:verb number:count 'steps:noun", 'in $count steps'],
  ["'from number _ { '#divide|'#split|'#place:verb number:count '#parts|'#times:noun }", 'in $count steps'],
  ["{ '#divide|'#split|'#place:verb number:count '#parts|'#times:noun } _ 'from dollar? number", 'in $count steps'],
  ["'#stepwise", ''],
  // Conditions. A move with no "if" is one too.
  [`{ '#de? '#price } ${MOVES}|'above|'below|'#to`, ''],
  [`'if|token { '#to } ${FIGURE} '#then|'sell|'buy`, 'reaches'],
  [`!'if|token { '#at?:at token?:name ${MOVES}:move }`, 'if $name $move'],
  [`!'if|token { '#at?:at token?:name 'above|'below:move } ${FIGURE} '#then`, 'if $name $move'],
  [`'if { ${MOVES}:move }`, 'it $move'],
  [`'if token|'it ${MOVES} number? '%? { '#later }`, ','],
  [
    `'#by|'#at|'#use|'#place:by '#apiece? 'at_least|'at_most|'above|'below?:bound dollar?:sign number:figure dollar|token? '#de:de '#price`,
    'at $bound $sign $figure',
  ],
  [
    `'#by|'#at|'#place:by '#apiece|'#price? 'at_least|'at_most|'above|'below?:bound dollar?:sign number:figure`,
    'at $bound $sign $figure',
  ],
  ["{ '#price|'#apiece '#as|':? } 'at_least|'at_most? dollar? number", 'at'],
  [
    `^|'limit|'#place { number:figure dollar? '#de?:de '#price?:price } 'buy|'sell|'limit_buy|'limit_sell number|all|fraction`,
    'at $figure',
  ],
  ["number dollar|token? { '#orMore }", 'or_more'],
  [
    "dollar?:sign number:figure dollar|token? '#orLess:word '#de? 'tokens|'holdings|'dust:goods",
    '$goods below $sign $figure',
  ],
  ["number dollar|token? { '#orLess }", 'or_less'],
  [
    "'#worth|'balance?:worth 'below:bound dollar? number dollar|token? '#de:de 'tokens|'holdings|'dust:goods",
    '$goods $bound',
  ],
  ["'#then", ','],
]
