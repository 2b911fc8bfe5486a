import type { Glossary } from '../glossary.ts'
import { HEAD, PHRASE } from './slots.ts'

const ORDERS =
  "'orders|'buy_orders|'sell_orders|'limit_orders|'limit_buy_orders|'limit_sell_orders|'dca_orders|'#dca|'dca|'twap"
const PRICE = "'#price|'#rate|'#market"
const ASKS = "'#as?:is '#howMuch|'#howMuchMoney|'#status?:ask"

export const COMMAND_RULES: Glossary['rules'] = [
  [`{ '#i } token '#de? ${ORDERS}`, 'my'],
  ["'#cancelOrders", 'cancel orders'],
  ["'last { '#swap|'#parts|'orders }", 'order'],
  ["'my '#have '#which 'tokens?", 'my portfolio'],
  ["'#ba:ba word:orders ~ '#both?:both 'cancel:verb '#le?:le", '$verb $orders'],
  [`${ORDERS} all? { '#both }`, ''],
  [`^ { word:orders ~ ${ORDERS} all?:size 'cancel:verb '#le?:le } ^`, '$verb $size $orders'],
  [`'cancel ~ ${ORDERS} { all }`, ''],
  [`'#i|'i_have:who 'on?:place chain? '#have?:have '#which:which`, 'show my $place'],
  [`'#have '#which`, 'show my'],
  [`{ '#i } 'on|all|'last|'open ~ ${ORDERS}|'order|'balance|'holdings|'tokens '#status? ^`, 'my'],
  [`{ '#de } all|'open|token? ${ORDERS}|'order`, ''],
  ["'cancel|'show|'my ~ { '#dca } '#de? '#status|^", 'dca'],
  [`{ '#de? '#status } ^`, 'status'],

  [
    "'show?:show '#i|'i_have|'my:who 'wallet? 'on?:place chain? '#have?:have '#howMuch:word '#unit? token:name",
    'how_much $name do_i_have $place',
  ],
  ["'on:place chain '#have:have '#howMuch:word '#unit? token:name", 'how_much $name do_i_have $place'],
  ["'#i|'i_have|'my:who 'on?:place chain? '#have?:have '#howMuchMoney:word", 'my balance $place'],
  ["'my ~ token { '#have '#howMuch }", 'balance'],
  ["{ '#i } 'on|token ~ 'balance", 'my'],
  ["{ '#de } 'balance", ''],
  ["'balance { '#as|'#have|'and? '#howMuch }", ''],

  [`{ 'today '#de? } token? '#de? ${PRICE}|'#howMuchMoney`, ''],
  [`token:name '#swap|'/:per token:unit '#de?:de ${PRICE}:price ${ASKS}`, 'price_of $name in $unit'],
  [`^|'show|chain|'#de { token:name 'on? chain? '#de?:de ${PRICE}:price ${ASKS} } ^|'on`, 'price_of $name'],
  [`^|'show|chain { '1?:one token:name '#valued|'#as?:word '#howMuchMoney:ask }`, 'price_of $name'],
  [`^|'show|chain { '1?:one token:name '#valued:word '#howMuch dollar }`, 'price_of $name'],
  [`^|'show|chain { token:name '#valued?:word '#howMuch:ask '#unit? token:unit }`, 'price_of $name in $unit'],
  ["',? '#use|'#by:by token:unit '#quoted:word", 'in $unit'],
]

/** "1 ETH 能换多少 USDC" asks for a quote. */
export const QUESTION_RULES: Glossary['rules'] = [
  ["'#dryRun", 'dry_run'],
  [
    `'#use|'#ba|'sell?:lead ${HEAD}:goods ${PHRASE} 'on? chain? '#can?:can '#swap|'#swapInto|'#sellInto|'buy|'sell|'#receive|'#valued '#to? '#howMuch '#unit? token:name`,
    'how_much $name do_i_get for $goods',
  ],
  [`'sell?:lead ${HEAD}:goods ${PHRASE} '#can:can 'sell|'#swap '#howMuchMoney`, 'quote sell $goods'],
  ["{ 'if '#i? } 'how_much", ''],
  [`'buy:verb ${HEAD}:goods ${PHRASE} '#needs:needs '#unit? token:name`, 'how_much $name do_i_need to buy $goods'],
  [`'show?:show word:trade ~ '#de:de 'quote`, 'quote $trade'],
]
