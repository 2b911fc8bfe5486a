import { CHAIN_SLUGS } from '../../market/networks.ts'
import { NETWORK_NAMES, OTHER_NETWORKS, OTHER_VENUES } from './network-names.ts'
import { isOneEditApart } from './one-edit.ts'
import { SYMBOLS, TOKEN_NICKNAMES } from './symbols.ts'
import type { Role } from './term.ts'
import { FILLER, OWN_VENUES, VOCABULARY } from './vocabulary.ts'

const ROLES = new Map<string, Map<Role, string>>()
const PHRASE_STARTS = new Set<string>()

export function phrasesIn(list: string): string[] {
  return list.split(/,\s+/)
}

function define(role: Role, entries: string | Record<string, string>): void {
  for (const [value, list] of typeof entries === 'string' ? [['', entries] as const] : Object.entries(entries)) {
    for (const phrase of phrasesIn(list)) {
      ROLES.set(phrase, (ROLES.get(phrase) ?? new Map()).set(role, value))
      for (let at = phrase.indexOf(' '); at > 0; at = phrase.indexOf(' ', at + 1))
        PHRASE_STARTS.add(phrase.slice(0, at))
    }
  }
}

for (const [role, entries] of Object.entries(VOCABULARY)) define(role as Role, entries)
for (const symbol of SYMBOLS) define('token', { [symbol]: symbol.toLowerCase() })
define('token', TOKEN_NICKNAMES)
define('chain', NETWORK_NAMES)
define('otherChain', OTHER_NETWORKS)
define('venue', OTHER_VENUES)
define('ownVenue', OWN_VENUES)
define('filler', FILLER)
define('pause', ',')

export function rolesOf(phrase: string): ReadonlyMap<Role, string> | undefined {
  return ROLES.get(phrase)
}

export function startsPhrase(words: string): boolean {
  return PHRASE_STARTS.has(words)
}

/** Long enough that one slip cannot come from another word. Slips in short words are listed in the vocabulary. */
const MENDABLE = ['convert', 'exchange', 'purchase', 'slippage', 'please', 'swapping', 'recipient', 'mainnet']

/** The roles of the verb or network name that an unknown word misspells. Never those of a token. */
export function mendedRoles(word: string, afterOn: boolean): ReadonlyMap<Role, string> | undefined {
  const isMeant = (known: string) => known[0] === word[0] && isOneEditApart(word, known)
  const slug = afterOn && word.length > 3 ? CHAIN_SLUGS.find(isMeant) : undefined
  return slug ? new Map([['chain', slug]]) : ROLES.get(MENDABLE.find(isMeant) ?? '')
}
