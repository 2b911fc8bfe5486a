import { buildLexicon } from '../../../engine/lexicon.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Term } from '../../../engine/term.ts'
import { NETWORK_NAMES, OTHER_NETWORKS, OTHER_VENUES } from '../../../network-names.ts'
import { SYMBOLS, WORDLIKE_SYMBOLS } from '../../../symbols.ts'
import { DRY_RUNS, NOT_PLACED } from './dry-runs.ts'
import { FILLER } from './filler.ts'
import { TOKEN_NICKNAMES } from './token-names.ts'
import { OWN_VENUES, VOCABULARY } from './vocabulary.ts'

export const LEXICON = buildLexicon([
  VOCABULARY,
  { token: Object.fromEntries([...SYMBOLS].map((symbol) => [symbol, symbol.toLowerCase()])) },
  {
    token: TOKEN_NICKNAMES,
    wordlike: [...WORDLIKE_SYMBOLS].join().toLowerCase(),
    chain: NETWORK_NAMES,
    otherChain: OTHER_NETWORKS,
    venue: OTHER_VENUES,
    ownVenue: OWN_VENUES,
    filler: FILLER,
    pause: ',',
  },
  { filler: DRY_RUNS, not: NOT_PLACED },
])

export const getRoles = (word: string) => LEXICON.next.get(word)?.value

/** Any amount. */
export const SIZE = 'number|usd|percent|all'

/** Filler, or an article that counts nothing. */
export const isMute = (term: Term) => fits(term, 'filler|article') && !fits(term, 'token|number|period')

/** People say `Polygon` for the network and `POL` for its token, but `Ethereum` for both. */
export const isNetworkFirst = (name: Term) => name.text === name.roles.get('chain') && !fits(name, "'ethereum|'bnb")

export const wants = (term: Term | undefined) => fits(term, '.want|.need')
