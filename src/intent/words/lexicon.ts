import { CHAIN_SLUGS } from '../../market/networks.ts'
import { NETWORK_NAMES, OTHER_NETWORKS, OTHER_VENUES } from './network-names.ts'
import { isOneEditApart } from './one-edit.ts'
import { FILLER } from './small-talk.ts'
import { SYMBOLS, TOKEN_NICKNAMES } from './symbols.ts'
import type { Role } from './term.ts'
import { OWN_VENUES, VOCABULARY } from './vocabulary.ts'

/** A word, or the first words of a phrase. */
export interface Entry {
  text: string
  roles?: Map<Role, string>
  /** By the word that may follow. */
  next?: Map<string, Entry>
}

export const LEXICON: Entry = { text: '' }

export function phrasesIn(list: string): string[] {
  return list.split(/,(?!$)\s*/).flatMap(spellOut)
}

/** `at [/the] best [price/rate]` is four phrases. */
function spellOut(phrase: string): string[] {
  const [, head, choices, tail] = /^(.*?)\[(.+?)\](.*)$/.exec(phrase) ?? []
  return (
    choices?.split('/').flatMap((choice) => spellOut(`${head}${choice}${tail}`.replace('  ', ' ').trim())) ?? [phrase]
  )
}

function define(role: Role, entries: string | Record<string, string>): void {
  for (const [value, list] of typeof entries === 'string' ? [['', entries] as const] : Object.entries(entries)) {
    for (const phrase of phrasesIn(list)) {
      let entry = LEXICON
      for (const word of phrase.split(' ')) {
        entry.next ??= new Map()
        const next = entry.next.get(word) ?? { text: `${entry.text} ${word}`.trim(), roles: undefined, next: undefined }
        entry.next.set(word, next)
        entry = next
      }
      entry.roles = (entry.roles ?? new Map()).set(role, value)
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

export function rolesOf(word: string): ReadonlyMap<Role, string> | undefined {
  return LEXICON.next?.get(word)?.roles
}

export function startsPhrase(word: string): boolean {
  return !!LEXICON.next?.get(word)?.next
}

/** Long enough that one slip cannot come from another word. Slips in short words are listed in the vocabulary. */
const MENDABLE = ['convert', 'exchange', 'purchase', 'slippage', 'please', 'swapping', 'recipient', 'mainnet']

/** The roles of the verb or network name that an unknown word misspells. Never those of a token. */
export function mendedRoles(word: string, afterOn: boolean): ReadonlyMap<Role, string> | undefined {
  // `plsss`, `nowww`.
  const drawnOut = rolesOf(word.replace(/(.)\1{2,}/g, '$1'))
  if (drawnOut?.has('filler') && !drawnOut.has('token')) return drawnOut
  const isMeant = (known: string) => known[0] === word[0] && isOneEditApart(word, known)
  const slug = afterOn && word.length > 3 ? CHAIN_SLUGS.find(isMeant) : undefined
  return slug ? new Map([['chain', slug]]) : rolesOf(MENDABLE.find(isMeant) ?? '')
}
