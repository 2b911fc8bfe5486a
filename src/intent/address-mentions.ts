import { listPhrases } from './engine/phrase-tree.ts'
import type { Findings } from './findings.ts'
import { OTHER_NETWORKS } from './network-names.ts'
import { networkMismatch, parseQualifiedAddress, QUALIFIED_FORMS, type QualifiedAddress } from './qualified-address.ts'
import type { Span } from './reading.ts'

const ANY_FORM = QUALIFIED_FORMS.map(({ source }) => source.replace(/\?<\w+>/g, '?:').replace(': ?', ':')).join('|')
const QUALIFIED = new RegExp(`(?<![a-z\\d.-])(?:${ANY_FORM})`, 'gi')
/** Safe's prefixes for networks that are not ours, where they are not simply the network's name. */
const OTHER_SHORT_NAMES = /^(arb-?nova|basesep|bera|gor|hemi|mnt|okb|scr|wc|[a-z]+-sep)$/i
const UNSUPPORTED = new Set(listPhrases(OTHER_NETWORKS))
const FIELDS = { recipient: 'recipient', sellAddress: 'sellToken', buyAddress: 'buyToken' } as const

interface AddressMention extends QualifiedAddress, Span {
  addressStart: number
}

/** The addresses in a text that name their network. */
export function findQualifiedAddresses(text: string): AddressMention[] {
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
  return !UNSUPPORTED.has(place.toLowerCase())
}

/** The text with spaces for all that surrounds these addresses, so that the grammar meets bare ones at the same offsets. */
export function withBareAddresses(text: string, mentions: AddressMention[]): string {
  return mentions.reduce((bare, { address, addressStart, start, end }) => {
    const blanked = (' '.repeat(addressStart - start) + address).padEnd(end - start)
    return bare.slice(0, start) + blanked + bare.slice(end)
  }, text)
}

/** An address gives its network to a trade that names none, and is left out of a trade on another. */
export function settleQualifiedAddresses(found: Findings, mentions: AddressMention[]): void {
  const { draft, entities, warnings } = found
  for (const mention of mentions) {
    const { network, isContract, start, end, addressStart } = mention
    const entity = entities.find((marked) => marked.start === addressStart)
    const reason = networkMismatch(mention, draft.chain)
    if (!reason && !(isContract && entity?.type === 'recipient')) {
      if (network) found.state('chain', network.slug, { type: 'chain', span: { start, end: addressStart } })
      continue
    }
    const code = !reason ? 'bad_address.token' : network ? 'cross_chain.address' : 'unsupported_chain.address'
    warnings.push({ code, params: reason && { reason }, span: { start, end } })
    if (!entity || !(entity.type in FIELDS)) continue
    draft[FIELDS[entity.type as keyof typeof FIELDS]] = undefined
    entities.splice(entities.indexOf(entity), 1)
  }
}
