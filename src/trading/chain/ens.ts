import { mainnet } from 'viem/chains'
import { getEnsAddress, normalize } from 'viem/ens'
import type { Address } from '../../market/address.ts'
import { TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'

/** Names live on Ethereum, whichever network the trade is on. */
export async function resolveEnsName(ethereum: Venue, name: string): Promise<Address> {
  let address: Address | null
  try {
    const universalResolverAddress = mainnet.contracts.ensUniversalResolver.address
    address = await getEnsAddress(ethereum.rpc, { name: normalize(name), universalResolverAddress })
  } catch (cause) {
    throw new TradeError(`${name} could not be looked up. Enter the recipient’s address instead.`, { cause })
  }
  if (!address) throw new TradeError(`${name} does not point to an address. Check the name, or enter the address.`)
  return address
}
