// biome-ignore lint/style/noRestrictedImports: a sentence's warnings still hold their words
import { addressText } from '../../messages/address.ts'
import { networkMismatch, parseQualifiedAddress, QUALIFIED_FORMS, type QualifiedAddress } from '../qualified-address.ts'
import type { Span } from '../reading.ts'
import { FULL_LEXICON } from '../words/full-lexicon.ts'
import { rolesOf } from '../words/lexicon.ts'
import { Role } from '../words/role.ts'
import type { Sentence } from './sentence.ts'

const ANY_FORM = QUALIFIED_FORMS.map(({ source }) => source.replace(/\?<\w+>/g, '?:').replace(': ?', ':')).join('|')
const QUALIFIED = new RegExp(`(?<![a-z\\d.-])(?:${ANY_FORM})`, 'gi')
/** Safe's prefixes for networks that are not ours, where they are not simply the network's name. */
const OTHER_SHORT_NAMES = /^(arb-?nova|basesep|bera|gor|hemi|mnt|okb|scr|wc|[a-z]+-sep)$/i
const FIELDS = { recipient: 'recipient', sellAddress: 'sellToken', buyAddress: 'buyToken' } as const

interface Mention extends QualifiedAddress, Span {
  addressStart: number
}

/** The addresses in a text that name their network. */
export function findQualifiedAddresses(text: string): Mention[] {
  if (!/[:：/]0x/i.test(text)) return []
  return [...text.replaceAll('：', ':').matchAll(QUALIFIED)].flatMap(({ 0: written, index: start }) => {
    const found = parseQualifiedAddress(written)
    if (!found || isLabel(found)) return []
    return { ...found, start, end: start + written.length, addressStart: start + written.indexOf(found.address) }
  })
}

/** As in `recipient:0x…` and `PEPE:0x…`. */
function isLabel({ place, network }: QualifiedAddress): boolean {
  if (network || /^\d|\./.test(place) || OTHER_SHORT_NAMES.test(place)) return false
  return !rolesOf(FULL_LEXICON, place.toLowerCase())?.has(Role.otherChain)
}

/** The text with spaces for all that surrounds these addresses, so that the grammar meets bare ones at the same offsets. */
export function withBareAddresses(text: string, mentions: Mention[]): string {
  return mentions.reduce((bare, { address, addressStart, start, end }) => {
    const blanked = (' '.repeat(addressStart - start) + address).padEnd(end - start)
    return bare.slice(0, start) + blanked + bare.slice(end)
  }, text)
}

/** An address gives its network to a trade that names none, and is left out of a trade on another. */
export function settleQualifiedAddresses(sentence: Sentence, mentions: Mention[], text: string): void {
  const { draft, entities, warnings } = sentence
  for (const mention of mentions) {
    const { network, isContract, start, end, addressStart } = mention
    const entity = entities.find((marked) => marked.start === addressStart)
    const mismatch = networkMismatch(mention, draft.chain)
    if (mismatch) {
      const code = network ? 'cross_chain' : 'unsupported_chain'
      warnings.push({ code, message: `${addressText.format(mismatch)} It was left out.`, start, end })
    } else if (isContract && entity?.type === 'recipient') {
      const message = 'That is a token’s address, so it cannot be the recipient.'
      warnings.push({ code: 'bad_address', message, start, end })
    } else {
      if (network && !draft.chain) {
        draft.chain = network.slug
        const raw = text.slice(start, addressStart)
        entities.push({ type: 'chain', value: network.slug, raw, start, end: addressStart })
        entities.sort((one, other) => one.start - other.start)
      }
      continue
    }
    if (!entity || !(entity.type in FIELDS)) continue
    draft[FIELDS[entity.type as keyof typeof FIELDS]] = undefined
    entities.splice(entities.indexOf(entity), 1)
  }
}
