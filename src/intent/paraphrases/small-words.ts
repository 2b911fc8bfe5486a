import type { Paraphrase } from './paraphrase.ts'

/** Words inside an order that stand for a plainer one, or for nothing. */
export const SMALL_WORDS: Paraphrase[] = [
  // Prepositions and pronouns
  ['vs, versus, por, contra, contre, gegen, pour', '.sell|.swap ~ token * token', 'for'],
  ['over in, enter, to be', '.swap ~ number token * token', 'to'],
  ['behind', '.invest np * token', 'into'],
  ['n', 'token * to|verb|weakVerb|subject', 'and'],
  ['k, kk, brother, sister', '^ * verb|weakVerb', ''],
  ['sum', 'verb * token', 'some'],
  ['its, her, his', 'of|all|with|verb|for * size? token', 'my'],
  ['the accounts', '* size? token', 'my'],
  ['of the', 'number * number token .have', 'of my'],
  ['to the [value/tune] of, for a value of, sum, value, amount in usd', '^|token * number|usd', ', amount'],

  // Words that add nothing to their verb
  ['a dozen', '* token|parts|frequency', '12'],
  ['so that [i/we]', 'verb ~ token * .want number? token', 'and'],
  ['him, her', 'verb|weakVerb * to|for token', 'it'],
  ['off [/of]', 'verb|weakVerb size * own|token', 'of'],
  ['single', 'verb article * token', 'one'],
  ['[while/by] spending as little', '* token', 'paying'],
  ['[paycheck/salary/bonus/airdrop/reward/rewards/refund/payout] of', 'own * number|usd', ''],
  ['governance, test, testnet', "number token? * token|'tokens", ''],
  ['whatever amount of, no more than necessary in', 'verb|weakVerb * token', ''],
  ['whole', 'number * token', ''],
  ['as [/the] means of payment', 'with np *', ''],
  ['as it takes, it costs', 'token * to|^', ''],
  ['whatever amount of, any amount of', 'for|to * token', ''],
  ['that buys, it buys', 'for token * ^', ''],
  ['off my hands', 'token * for', ''],
  ['away', 'verb np * for|to token', ''],
  ['apply', '^ * twap|limit', ''],
  ['take it', '^ * from own|token', ''],
  ['raise [cash/funds/money/capital]', "^ * 'by verb", ''],
  ['out, away', 'number token * for|to token', ''],
  ['up', ".invest np * for 'sale", ''],
  ['[the/a] [most/maximum amount of/max amount of/maximum possible/most possible]', 'for|to|.want|.buy * token', ''],
  ['with [whatever/what] [it/that/they] [brings/raises/gets/makes/yields/fetches/bring/raise/fetch]', 'token *', ''],
  ['it takes, is needed, is required, is necessary', "'however_much token *", ''],
  ['no more and no less than', '* number|usd', ''],
  ['one', "'make|'do * verb from|of|size", ''],
]
