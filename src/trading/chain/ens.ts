import { mainnet } from 'viem/chains'
import { getEnsAddress, normalize, toCoinType } from 'viem/ens'
import { type Address, checksumAddress, looksLikeAddress } from '../../market/address.ts'
import { type Message, message } from '../message.ts'
import { TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import { isContractAccount } from './funds.ts'

export interface Recipient {
  address: Address
  /** Set when the name has no record for the trade's network, and its Ethereum address stands in. */
  note?: Message
  /** Why that address may not be the same person's here. */
  doubt?: Message
}

/** Names live on Ethereum, and may hold an address for each network. */
export async function resolveEnsName(ethereum: Venue, venue: Venue, name: string): Promise<Recipient> {
  const { id, name: network } = venue.network
  const own = await readRecord(ethereum, name, id === mainnet.id ? undefined : toCoinType(id))
  if (own) return { address: own }
  const address = id === mainnet.id ? undefined : await readRecord(ethereum, name)
  if (!address) throw new TradeError(message('nameUnset', { name }))

  const note = message('nameFallsBack', { name, network })
  const [isContractThere, isContractHere] = await Promise.all(
    [ethereum, venue].map((on) => isContractAccount(on, address)),
  )
  if (!isContractThere || isContractHere) return { address, note }
  const doubt = message('nameIsContractElsewhere', { name, network })
  return { address, note, doubt }
}

async function readRecord({ rpc }: Venue, name: string, coinType?: bigint): Promise<Address | undefined> {
  try {
    const universalResolverAddress = mainnet.contracts.ensUniversalResolver.address
    const record = await getEnsAddress(rpc, { name: normalize(name), coinType, universalResolverAddress })
    if (record === null) return undefined
    if (looksLikeAddress(record)) return checksumAddress(record)
    throw new TypeError('The record is not an address.')
  } catch (cause) {
    throw new TradeError(message('nameLookupFailed', { name }), { cause })
  }
}
