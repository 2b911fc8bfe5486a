import { defineMessages } from './define-messages.ts'

export const tokenDialogText = defineMessages({
  network: 'Receive it on',
  search: 'Search tokens',
  searchHint: 'Symbol, name or address',
  tokenCount: '{count, plural, other {# tokens on {network}.}}',
  matchCount: '{count, plural, one {# token matches.} other {# tokens match.}}',
  noMatch: 'No token on {network} matches that. Paste its address to import it.',
  ambiguous: 'More than one token may go by that name. Choose by address.',
  loadingLists: 'Loading token lists…',
  failedLists:
    '{count, plural, one {A token list} other {# token lists}} could not be loaded, so some tokens may be missing.',
  failedBalances: 'Some balances could not be read.',

  tokens: 'Tokens',
  balance: '<hidden>Balance </hidden>{amount}',
  native: 'Native coin',
  builtIn: 'Built into Plainswap',
  listed: 'Listed by {list}',
  imported: 'Imported, on no list',
  removeToken: 'Remove {symbol} ({address})',
  removeHint: 'Remove this import',

  lookingUp: 'Looking up this address…',
  notAToken: 'There is no token at this address on {network}. Check the address and the network.',
  unlisted:
    'This token is on no token list. Anyone can make a token with any name, including one that cannot be sold again. Import it only if you trust where the address came from.',
  namesake: 'It is not the {symbol} that Plainswap already knows on {network}.',
  symbol: 'Symbol',
  name: 'Name',
  seeOnExplorer: 'See it on the block explorer',
  import: 'Import {symbol}',
})
