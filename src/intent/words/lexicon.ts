import { CHAIN_SLUGS } from '../../market/networks.ts'
import { isOneEditApart } from './one-edit.ts'
import { Role, type RoleName } from './role.ts'
import { Roles } from './role-set.ts'

/** By role: comma-separated phrases, or such lists by value where the role has several. */
export type WordTable = Partial<Record<RoleName, string | Record<string, string>>>

/** A word, or the first words of a phrase. */
export interface Entry {
  text: string
  roles?: Roles
  /** By the word that may follow. */
  next?: Map<string, Entry>
}

/** Everything that the grammar knows of words. */
export interface Lexicon {
  phrases: Entry
  coreTokens: { symbol: string; address: string }[]
  /** The kind of an ordinary English word that has no role, if it is known to be harmless. */
  plainKindOf?: (word: string) => string | undefined
}

export function phrasesIn(list: string): string[] {
  return list.split(/,(?!$)\s*/).flatMap(spellOut)
}

/** `at [/the] best [price/rate]` is four phrases. */
function spellOut(phrase: string): string[] {
  if (!phrase.includes('[')) return [phrase]
  const [, head, choices, tail] = /^(.*?)\[(.+?)\](.*)$/.exec(phrase) ?? []
  return (
    choices?.split('/').flatMap((choice) => spellOut(`${head}${choice}${tail}`.replace('  ', ' ').trim())) ?? [phrase]
  )
}

export function buildLexicon(tables: WordTable[], coreTokens: Lexicon['coreTokens'] = []): Lexicon {
  const phrases: Entry = { text: '' }
  for (const [role, entries] of tables.flatMap(Object.entries<string | Record<string, string>>)) {
    for (const [value, list] of Object.entries(typeof entries === 'string' ? { '': entries } : entries)) {
      const roles = new Roles(Role[role as RoleName], value)
      for (const phrase of phrasesIn(list)) define(phrases, phrase, roles)
    }
  }
  return { phrases, coreTokens }
}

function define(root: Entry, phrase: string, roles: Roles): void {
  let entry = root
  for (const word of phrase.split(' ')) {
    entry.next ??= new Map()
    const next = entry.next.get(word) ?? { text: `${entry.text} ${word}`.trim(), roles: undefined, next: undefined }
    entry.next.set(word, next)
    entry = next
  }
  entry.roles = entry.roles ? new Roles(roles.role, roles.value, entry.roles) : roles
}

/** The table in which each symbol names itself. */
export function symbolTable(symbols: Iterable<string>): WordTable {
  return { token: Object.fromEntries([...symbols].map((symbol) => [symbol, symbol.toLowerCase()])) }
}

export function rolesOf({ phrases }: Lexicon, word: string): Roles | undefined {
  return phrases.next?.get(word)?.roles
}

/** Whether a symbol and a lower-case address disagree. Only the core tokens' addresses are known. */
export function contradicts({ coreTokens }: Lexicon, symbol: string, address: string): boolean {
  const known = coreTokens.filter((token) => token.symbol === symbol || token.address === address)
  return known.length > 0 && !known.some((token) => token.symbol === symbol && token.address === address)
}

/** Long enough that one slip cannot come from another word. Slips in short words are listed in the vocabulary. */
const MENDABLE = ['convert', 'exchange', 'purchase', 'slippage', 'please', 'swapping', 'recipient', 'mainnet']

/** The roles of the verb or network name that an unknown word misspells. Never those of a token. */
export function mendedRoles(lexicon: Lexicon, word: string, afterOn: boolean): Roles | undefined {
  // `plsss`, `nowww`.
  const drawnOut = rolesOf(lexicon, word.replace(/(.)\1{2,}|([yo])\2$/g, '$1$2'))
  if (drawnOut?.has(Role.filler) && !drawnOut.has(Role.token)) return drawnOut
  const isMeant = (known: string) => known[0] === word[0] && isOneEditApart(word, known)
  const slug = afterOn && word.length > 3 ? CHAIN_SLUGS.find(isMeant) : undefined
  if (slug) return new Roles(Role.chain, slug)
  const meant = MENDABLE.find(isMeant)
  return meant ? rolesOf(lexicon, meant) : undefined
}
