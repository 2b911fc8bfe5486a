import { type Address, NATIVE_ADDRESS, sameAddress } from '../../market/address.ts'
import type { ChainId } from '../../market/networks.ts'
import { coreTokens, dollarToken, isNative, plainLabel, type Token } from '../../market/tokens.ts'
import type { Deployment } from '../deployment.ts'
import { fetchListedAssets } from './client.ts'
import type { ListedAsset } from './replies.ts'

/** By the provider's name for each. */
const BLOCKCHAINS = new Map<string, ChainId>([
  ['eth', 1],
  ['op', 10],
  ['bsc', 56],
  ['gnosis', 100],
  ['pol', 137],
  ['base', 8453],
  ['plasma', 9745],
  ['arb', 42161],
  ['avax', 43114],
])

/** A token with the provider's id for it. */
export interface Asset {
  id: string
  token: Token
}

/** The list is unsigned, and a quote's signature covers only the ids. These need no list. */
const PINNED: readonly Asset[] = [...BLOCKCHAINS]
  .filter(([blockchain]) => ['eth', 'base', 'arb'].includes(blockchain))
  .flatMap(([blockchain, chainId]) =>
    coreTokens(chainId)
      .filter((token) => isNative(token) || token.address === dollarToken(chainId).address)
      .map((token) => ({ id: toOmniId(blockchain, token.address), token })),
  )

/** Ids of this kind spell out their token. Others are opaque. */
function toOmniId(blockchain: string, address: Address): string {
  return `nep141:${blockchain}${isNative({ address }) ? '' : `-${address.toLowerCase()}`}.omft.near`
}

/** What the provider takes and delivers on our networks, less any entry that contradicts what we know. */
export async function fetchAssets(provider: Pick<Deployment, 'bridgeUrl'>): Promise<Asset[]> {
  return (await fetchListedAssets(provider)).flatMap((listed) => toAsset(listed) ?? [])
}

function toAsset({ assetId: id, blockchain, symbol, decimals, contractAddress }: ListedAsset): Asset | undefined {
  const chainId = BLOCKCHAINS.get(blockchain)
  if (!chainId || /deprecated/i.test(symbol)) return undefined
  const address = contractAddress ?? NATIVE_ADDRESS
  const label = plainLabel(symbol, 16)
  const listed: Token = { chainId, address, decimals, symbol: label, name: label, origin: 'list' }
  const token = coreTokens(chainId).find((core) => core.address === address) ?? listed
  const isMisnamed = id.endsWith('.omft.near') && id !== toOmniId(blockchain, address)
  const isUnpinned = (findAsset(PINNED, token)?.id ?? id) !== id
  return isMisnamed || isUnpinned || token.decimals !== decimals ? undefined : { id, token }
}

/** By network, address and decimals, and never by symbol. */
export function findAsset(assets: readonly Asset[], token: Token): Asset | undefined {
  const asset = assets.find(
    ({ token: { chainId, address, decimals } }) =>
      chainId === token.chainId && sameAddress(address, token.address) && decimals === token.decimals,
  )
  return asset && { id: asset.id, token }
}

export function findAssetToken(assets: readonly Asset[], assetId: string): Token | undefined {
  return [...PINNED, ...assets].find(({ id }) => id === assetId)?.token
}

export function getAssetsOn(assets: readonly Asset[], chainId: ChainId): Asset[] {
  return assets.filter(({ token }) => token.chainId === chainId)
}
