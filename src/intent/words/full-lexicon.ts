import { FILLER } from './filler.ts'
import { buildLexicon, symbolTable } from './lexicon.ts'
import { NETWORK_NAMES, OTHER_NETWORKS, OTHER_VENUES } from './network-names.ts'
import { plainKindOf } from './plain-english.ts'
import { CORE_ADDRESSES, SYMBOLS, TOKEN_NICKNAMES, WORDLIKE_SYMBOLS } from './symbols.ts'
import { OWN_VENUES, VOCABULARY } from './vocabulary.ts'

const PHRASES = buildLexicon(
  [
    VOCABULARY,
    symbolTable(SYMBOLS),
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
  ],
  CORE_ADDRESSES,
)

export const FULL_LEXICON = { ...PHRASES, plainKindOf }
