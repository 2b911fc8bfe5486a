import type { Glossary } from '../glossary.ts'

const anyOf = (glosses: string) => glosses.replace(/\S+/g, "'$&").replace(/\s+/g, '|')

const VERB =
  anyOf(`swap sell buy invest put spend use move send bridge split wrap unwrap get keep cancel show stake lend
  deposit withdraw rebalance`)
const PAST = anyOf('bought sold swapped')
const MOVES = anyOf('rises drops reaches rises_above drops_below is goes')
const PARTICLE = anyOf('#um #ein #auf #aus #ab #an #nach')
/** What can follow a clause's last verb, or its particle, without a comma. */
const TAIL = `^|'?|'.|'!|'(|${anyOf('#auf #bei #zu #in #ueber #bis for with if at via until valid_for except but and_then and_send_it_to')}`

const START = `^|'#start|${anyOf('should_i how_do_i if_i and_then but')}`
/** What a clause itself can begin with, unlike a mention such as `@bot`. */
const OPENING = `${VERB}|token|chain|number|digit|dollar|fraction|all|own|each|every|next|about|bound|pause|howMuch|${anyOf(
  'i_want i_have should_i how_do_i if if_i is what_is for with via all_my everything dust half_an #in #auf #zu #von #bei #um #an #aus #ab #nach #ueber #bis',
)}`
const COUNT = "number|digit|'one"
const UNIT = anyOf('seconds minutes hours hour days day weeks week months month year')
const SIZE = "number|digit|scale|dollar|percentSign|all|fraction|'a_third|'a_quarter|'three_quarters"
const PLACE = 'chain|otherChain'
const NETWORK = `${anyOf('base arbitrum polygon optimism gnosis avalanche linea ink plasma sepolia mainnet bsc')}|otherChain`
const MONTH = anyOf('January February March April May June July August September October November December')

export const RULES: Glossary['rules'] = [
  // Words with a second meaning beside a number: "5 mal", "in 4 Teilen", "alle 2 Stunden".
  [`${COUNT} { '#mal }`, 'times'],
  ["'#mal", ''],
  [`${COUNT} { '#stueck } token`, ''],
  [`'#in|'#auf|'#zu ${COUNT} { 'split }`, 'parts'],
  [`{ '#alle } ${COUNT} ${UNIT}`, 'every'],
  ["'#alle", 'all'],
  ["'should_i { ', }", ''],
  [`number { '. } ${MONTH}`, ''],
  ["number { '#uhr }", ''],
  ["'tomorrow { '#frueh } '#um", ''],

  // Talk around the order: "ich möchte, dass Sie …", "…, denn …", "führe einen Kauf durch".
  ["'i_want ',? '#dass 'it?", 'i_want'],
  [`${VERB} _ _ ', { '#denn|'#muss } !number|token|'for|'with|'my|'all_my`, 'because'],
  ["'#denn", ''],
  ["'#muss", 'i_want'],
  [`'#fuehre _ _ { 'fill|'#vor|'#aus } ${TAIL}`, ''],
  ["'#fuehre", ''],
  ["'with token|'my token? { '#zahlen }", ''],
  ["token { 'tokens }", ''],

  // Separable verbs: "gib … aus", "wandle … um".
  ["'#zahle word:rest _ '#ein:particle", 'deposit $rest'],
  ["'#gib word:rest _ '#aus:particle", 'spend $rest'],
  ["'#zieh word:rest _ '#zurueck:particle", 'cancel $rest'],
  ["'#hau word:rest _ '#raus:particle", 'sell $rest'],
  ["'#hau", 'put'],
  ["'#gib 'my|'all_my:rest _ '#ab:particle", 'sell $rest'],
  ["{ '#gib } number|dollar _ 'for|'with", 'buy'],
  ["{ '#gib } 'quote", ''],
  ["'#gib", 'show'],
  [`${VERB}|'expires_in|'dca _ _ { ${PARTICLE} } ${TAIL}`, ''],
  ["'#ein", 'one'],
  ["'price_of|'what_is { 'one }", ''],
  [
    "{ 'one } number|'slippage|'quote|'swap|'buy|'sell|'bridge|'send|'at_most|'order|'buy_order|'sell_order|'limit_order|'dca",
    '',
  ],
  ["'one", '1'],
  [`{ '#um } ~ '#zu ${VERB}`, 'and'],
  [`{ '#zu } ${VERB}`, ''],

  // The verb comes last: "ich möchte ETH und LINK verkaufen". A list's joints do not end the clause.
  [
    `$ { !${OPENING} word:name } ${VERB}|number|dollar|token|all|own|${anyOf('i_want i_have should_i for with all_my everything #auf')}`,
    '$name #start',
  ],
  ["token|percentSign { 'and } token|number|dollar|'my|'all_my", '#and'],
  ["token { ', } token|number _ '#and", '#comma'],
  [
    `${START} { 'i_have? !${PAST}|pause|and|interjection|'#start|'i_have word:body !'#start ~ ~ ${PAST}:verb }`,
    'i $verb $body',
  ],
  [
    `${START} { 'i_want? !${VERB}|pause|and|interjection|'#start|howMuch|${anyOf('i_want what_is is should_i how_do_i if_i and_then but')} word:body !'#start ~ ~ ${VERB}:verb } ${TAIL}`,
    '$verb $body',
  ],
  ["'#start", ''],
  ["'#and", 'and'],
  ["'#comma", ','],
  [`${VERB}:verb ~ 'do_not:not`, 'do_not $verb'],
  [`'if ~ { '#auf|'#um|'#bei|'#ueber|'below|number|dollar:level ~ ${MOVES}:verb }`, '$verb $level'],
  ["'rises|'drops { '#auf }", 'to'],
  ["'rises|'drops { '#um }", 'by'],

  // "7 Tage lang", "2 Stunden gültig", "über 5 Stunden verteilt".
  [`'for? ${COUNT}:count ${UNIT} '#gueltig:end`, 'valid_for $count'],
  [`{ '#gueltig } ${COUNT}`, 'valid_for'],
  [`{ '#ueber } 'next? ${COUNT}|'half_an ${UNIT}`, 'over'],
  [`'over 'next? ${COUNT} ${UNIT} { '#lang|'#verteilt }`, ''],
  [`'for? ${COUNT}:count ${UNIT} '#lang:end`, 'for $count'],
  [`{ '#ueber } ${PLACE}|'network`, 'on'],
  ["'#ueber", 'above'],
  ["{ '#ab } number|dollar", 'at'],
  ["'#ab", 'starting'],
  ["'#um", 'at'],

  [`'#in 'next:next ${COUNT} ${UNIT}`, 'over $next'],
  [`!'over|'for { 'next:next ${COUNT} ${UNIT} }`, 'for $next'],
  ["'buy_order 'for|'above|'#von number:amount", 'limit buy $amount'],
  ["'sell_order 'for|'above|'#von number:amount", 'limit sell $amount'],

  // The amount's place: "für 50 Dollar ETH", "mit 100 USDC ETH", "ETH im Wert von 50 Dollar".
  ["'#machaus number|all|'all_my:amount scale? token token:name", 'swap $amount for $name'],
  ["'for 'each number:amount dollar token:name and|',", '$amount each of $name'],
  ["'buy ~ token and token { 'for 'each number:amount dollar|token }", 'with $amount each'],
  ["'for|'#zu 'each", 'at'],
  ["number dollar { '#in } token 'for", 'of'],
  ["'for number|digit:amount scale? dollar token:name", '$amount of $name'],
  ["'for dollar:amount number scale? token:name", '$amount of $name'],
  [`${VERB} ~ { 'for|'with:how number|digit scale? token token:name }`, '$name $how'],
  ["token:name '#wert:was number|digit|dollar:amount number? scale? dollar|token?", '$amount worth_of $name'],
  ["'invest|'put|'buy { 'each number|dollar:amount number? dollar|token } '#in|token", '$amount each'],
  [`${VERB}|'dca { '#von } number|digit|dollar|'my|'all_my`, ''],
  ["'buy|'sell { '#von } token", ''],
  [
    "'orders|'order|'buy_order|'sell_order|'buy_orders|'sell_orders|'limit_orders|'dca { '#von|'#zu|'with } token",
    'for',
  ],

  // "Von", "auf", "zu" and "nach" are a source and a destination between networks and tokens.
  ["'steps|'parts _ '#von|'from number|dollar number? dollar|token? { '#bis|'#auf }", 'to'],
  ["'#bis", 'until'],
  [`'#von|'#aus ${PLACE} 'network? { '#auf|'#zu|'#in } ${NETWORK}|'ethereum`, 'to'],
  [`'bridge|'move|'send ~ token { '#auf } ${PLACE} !'#nach|'#zu|'#auf|'#in`, 'to'],
  [`${SIZE}|balance { '#von|'#an } token|own|'all_my`, 'of'],
  ["'#von|'#aus", 'from'],
  ["{ '#zu } number percentSign '#in", ''],
  ["{ '#zu|'#bei } number|dollar|digit|'at_most|'at_least|'market", 'at'],
  ["'#zu|'#nach|'#an", 'to'],
  [`{ '#in|'#bei } ${NETWORK}|'network`, 'on'],
  [`{ '#in } ${PLACE} 'network|'mainnet`, 'on'],
  [`'network ${PLACE}:name`, '$name'],
  [`'swap ~ token { '#auf } !${PLACE} token`, 'to'],
  ["'split ~ { '#auf } token", 'between'],
  ["'#auf|'#bei", 'on'],
  ["'swap|'sell|'put|'invest ~ { '#in } token", 'into'],
  ["'#in", 'in'],
]
