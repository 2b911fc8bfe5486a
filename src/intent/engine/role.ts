/**
 * What a word or phrase can do in a sentence. A language lists its phrases by role, and its rules are patterns of roles.
 * The small words are named after the English ones that do their job.
 */
export type Role =
  Name | Quantity | QuantityPart | Trade | SmallWord | Setting | Price | Schedule | Talk | Caution | CommandWord | Other

/** `wordlike` is a symbol that is also an everyday word. */
type Name = 'token' | 'wordlike' | 'cashtag' | 'address' | 'ens' | Place
type Place = 'chain' | 'otherChain' | 'venue' | 'ownVenue'

/** A `period` is in seconds. */
type Quantity = 'number' | 'usd' | 'percent' | 'bps' | 'period'
type QuantityPart = 'digit' | 'scale' | 'fraction' | Sign
type Sign = 'dollar' | 'otherCurrency' | 'cents' | 'percentSign' | 'bpsSign' | 'unit'

type Trade = Verb | 'howMuch' | 'cost' | 'order' | 'balance' | 'amountLabel' | 'about' | 'all' | 'total'
type Verb = 'verb' | 'weakVerb' | 'past' | 'amendment' | 'quote' | 'dryRun'

type SmallWord = Preposition | 'slash' | 'and' | 'pause' | 'own' | 'pronoun' | 'article'
type Preposition = 'to' | 'for' | 'with' | 'from' | 'in' | 'on' | 'of' | 'worth' | 'at'

type Setting = Delivery | 'network' | 'chainId' | 'slippage' | 'keep' | 'expiry' | 'unfilled'
type Delivery = 'send' | 'recipient' | 'person' | 'wallet'

type Price = 'limit' | 'price' | 'each' | 'per' | 'bound' | 'level' | 'orBeyond' | 'moves' | 'reaches' | Offset
type Offset = 'relative' | 'multiple'

type Schedule = Pace | 'parts' | 'usedUp' | 'times' | 'perPart' | 'split' | 'twap'
/** A `moment` is a date or a time of day. */
type Pace = 'moment' | 'frequency' | 'every' | 'apart' | 'over' | 'within' | 'next'

type Talk = 'mood' | 'reason' | 'subject' | 'wish' | 'copula' | 'recalled' | 'gained'
type Caution = 'when' | 'trigger' | 'stop' | 'not' | 'ask' | 'otherAction' | 'setback' | 'caveat'

/** `held` is `do I have`, and a `status` is what may have become of an order. */
type CommandWord = 'cancel' | 'show' | 'status' | 'last' | 'held'

/** An `interjection` is filler that also ends a clause, such as an emoji. */
type Other = 'filler' | 'interjection' | 'unknown' | 'word'
