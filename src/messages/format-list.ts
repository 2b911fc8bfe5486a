import type { Network } from '../market/networks.ts'
import { getLanguage } from './language.ts'

export function formatList(items: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat(getLanguage(), { type }).format(items)
}

export function formatNetworks(places: readonly { venue: { network: Network } }[], type?: Intl.ListFormatType): string {
  return formatList([...new Set(places.map(({ venue }) => venue.network.name))], type)
}
