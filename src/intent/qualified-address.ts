import { type ChainSlug, NETWORKS, type Network, networkBySlug } from '../market/networks.ts'
import type { AddressMessages } from '../messages/address.ts'
import { type Coded, createCoder } from '../messages/coded.ts'
import { quoted } from './quoted.ts'

/** Safe's prefixes (EIP-3770) and others in use. A network's slug and id are prefixes too. */
const SHORT_NAMES: Partial<Record<ChainSlug, string>> = {
  ethereum: 'eth mainnet',
  arbitrum: 'arb1 arb',
  avalanche: 'avax snowscan.xyz',
  bnb: 'bsc',
  gnosis: 'gno xdai',
  optimism: 'oeth op',
  polygon: 'matic pol',
  sepolia: 'sep',
}

/** Each form's groups are `place`, `address` and, where the address is a contract and nobody's account, `contract`. */
export const QUALIFIED_FORMS = [
  /(?:https?:\/\/)?(?:www\.)?(?<place>(?:[a-z\d-]+\.)+[a-z]+)\/(?:address|(?<contract>token))\/(?<address>0x\w+)\/?(?:[?#][\w=&#%-]+)?/,
  /eip155:(?<place>\d+)(?<contract>\/erc20)?:(?<address>0x\w+)/,
  /ethereum:(?<address>0x\w+)(?:@(?<place>\w+))?(?<contract>\/\w+\?[\w=&.]*\w)?/,
  /(?<place>[a-z][a-z\d-]*): ?(?<address>0x\w+)/,
]

/** An address written together with its network: `base:0x…`, `eip155:8453:0x…`, `ethereum:0x…@8453` or an explorer's URL. */
export interface QualifiedAddress {
  /** As written, so it may be no valid address. */
  address: string
  /** The prefix, chain id or host that names the network. */
  place: string
  /** Absent if it is none of ours. */
  network?: Network
  isContract: boolean
}

export function parseQualifiedAddress(text: string): QualifiedAddress | undefined {
  for (const { source } of QUALIFIED_FORMS) {
    const groups = new RegExp(`^${source}$`, 'i').exec(text.replace('：', ':'))?.groups
    if (!groups) continue
    const { address = '', place = 'ethereum', contract } = groups
    return { address, place, network: networkAt(place), isContract: !!contract }
  }
  return undefined
}

function networkAt(place: string): Network | undefined {
  const name = place.toLowerCase().replace(/\.blockscout\.com$/, '')
  return NETWORKS.find(
    ({ id, slug, blockExplorer }) =>
      id === Number(name) ||
      slug === name ||
      blockExplorer === `https://${name}` ||
      SHORT_NAMES[slug]?.split(' ').includes(name),
  )
}

export type Mismatch = Coded<keyof AddressMessages>
const mismatch = createCoder<AddressMessages>()

/** Why the address cannot be used in a trade on `chain`, if it cannot. The same address elsewhere may be someone else's. */
export function networkMismatch(
  { place, network }: Pick<QualifiedAddress, 'place' | 'network'>,
  chain: ChainSlug | undefined,
): Mismatch | undefined {
  if (!network) return mismatch('addressOnUnknownNetwork', { place: quoted(place) })
  if (!chain || chain === network.slug) return undefined
  return mismatch('addressOnOtherNetwork', { network: network.name, tradeNetwork: networkBySlug(chain).name })
}
