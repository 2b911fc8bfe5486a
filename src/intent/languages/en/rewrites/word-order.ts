import type { Rewrite } from './row.ts'

/** A token that no verb or preposition governs. */
const LOOSE = '!to|for|with|from|in|of|slash|token|verb|weakVerb|number|usd|percent|all|own|worth np'
const PASSIVE = '[/to] be [/gradually/slowly/fully/immediately/automatically]'
/** A token that is the subject of a verb, and not what is bought: `buy 1 ETH to be sold` is no sale. */
const SUBJECT = '!.buy|number|usd|percent|all|of|own|worth size? of? own? size? worth|of? token|pronoun|number balance?'

/** Verbs that come after their token. */
export const WORD_ORDER: Rewrite[] = [
  ['buy, purchase', 'split|twap token * over|to|in|every', '<buy'],
  ['my, our', "split|twap * token 'buy|'purchase", ''],
  // The passive
  ['have', "wish|'please * np past", 'want'],
  ['should', "^ * np 'be|'to_be", 'should i'],
  [
    'swapped, converted, exchanged, traded',
    "'desired_outcome|'goal|'objective|'outcome ': own? size token * to|for token",
    '<swap',
  ],
  ['were [put/moved/swapped/converted/exchanged/traded/changed]', "'grateful_if|'if np * to|for token", '<swap'],
  [`${PASSIVE} [sold/sold off/offloaded/unloaded/cashed in/cashed out]`, `${SUBJECT} *`, '<sell'],
  [`${PASSIVE} [swapped/converted/exchanged/traded/changed/turned/switched/rotated/flipped]`, `${SUBJECT} *`, '<swap'],
  [`${PASSIVE} [bought/purchased/acquired/obtained]`, `${SUBJECT} *`, '<buy'],
  [`${PASSIVE} [spent/used/offered]`, `${SUBJECT} *`, '<spend'],
  [`${PASSIVE} [put/moved/invested/allocated]`, `${SUBJECT} * to|in token`, '<put'],
  [`${PASSIVE} wrapped`, `${SUBJECT} *`, '<wrap'],
  [`${PASSIVE} unwrapped`, `${SUBJECT} *`, '<unwrap'],
  ['were [sold/swapped/converted/exchanged/traded]', "howMuch|'what _ 'if np *", '<sell'],
  ['like', "'would * np past", 'want'],
  ['bought, purchased', '.want|.need|wish np pause? * with|from|every|period|frequency', ''],
  ['sold', '.want|.need np pause * from', ''],

  // The token first
  ['is what [i/we] have, have to pay with', `${LOOSE} * ^`, '<pay'],
  [
    '[will/would/can] [buy/get/get me], buys, gets me, allows',
    "'as_much|'as_many|'whatever|'however_much token in? number token * ^",
    '<with',
  ],
  ['as', "'as_much|'as_many token * number token .buy|.want|'buys|'gets|'allows", ''],
  ['instead of', '.want|.buy ~ token * own|size size? token ^', 'paying'],
  ['[goes/go] [to/toward/towards]', 'size ~ token * .buy', 'to'],
  [
    ',',
    "'sell|'dump|'ditch|'unload|'offload|'stablecoin|'stable _ * 'usdc|'usdt|'dai 'is_fine|'pls|'plz|'please ^ !token|size",
    'for',
  ],
  ['that gets me, [needed/required/necessary] to get', 'verb ~ token * number token', 'for'],
  ['ought to go, ought to', 'size ~ token|chain|.have * to? token', ''],
  ['[pay/paying/be paying] [/with/in], to pay with, give, giving, spend, spending, funded', `${LOOSE} * ^|on`, '<pay'],
  ['buy [/it], buying, [want/like] to buy', `${LOOSE} * ^`, '<buy'],
  ['sell [/it], selling, [want/like] to sell', `${LOOSE} * ^`, '<sell'],
  ['take, receive, receiving, [want/like] to receive', `${LOOSE} * ^`, '<get'],
  ['[is/are] [/up] for sale', 'own ~ token * for|at', '<sell'],
  ['goes, go, going, becomes, should go, to go', `size ~ token|chain * to !venue|'lido token`, ''],
  ['becomes', `size ~ token * token`, 'to'],
  ['in', '.buy ~ token ~ pause number|usd token * ^', '<with'],
  ['out', '.sell ~ token ~ pause token * ^', '<for'],
  ['worth', '.buy|.want token pause number token * ^', '<with'],
  ['in [exchange/return] for', '^ token pause? * number token', 'paying'],
]
