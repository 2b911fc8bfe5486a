import { hexToString } from 'viem'
import type { Address } from '../../market/address.ts'
import { isNative, plainLabel, type Token } from '../../market/tokens.ts'
import { message } from '../message.ts'
import { TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import { earlyTokenAbi, tokenAbi } from './abis.ts'
import { readMany } from './read.ts'

/** What the contract at an address says about itself. Null when it is no token. */
export async function readToken(venue: Venue, address: Address): Promise<Token | null> {
  const [decimals, symbol, name, shortSymbol, shortName] = await readMany(venue, [
    { address, abi: tokenAbi, functionName: 'decimals' },
    { address, abi: tokenAbi, functionName: 'symbol' },
    { address, abi: tokenAbi, functionName: 'name' },
    { address, abi: earlyTokenAbi, functionName: 'symbol' },
    { address, abi: earlyTokenAbi, functionName: 'name' },
  ])
  if (decimals.result === undefined || decimals.result > 255) return null
  return {
    chainId: venue.network.id,
    address,
    decimals: decimals.result,
    symbol: plainLabel(symbol.result ?? hexToString(shortSymbol.result ?? '0x'), 16) || 'Unnamed',
    name: plainLabel(name.result ?? hexToString(shortName.result ?? '0x'), 48),
    origin: 'contract',
  }
}

/** Wrong decimals would move the point in every amount, so no table or list is taken at its word. */
export async function checkDecimals(venue: Venue, token: Token): Promise<void> {
  if (isNative(token)) return
  const onChain = await readToken(venue, token.address)
  if (!onChain) throw new TradeError(message('noTokenContract', { symbol: token.symbol, network: venue.network.name }))
  if (onChain.decimals !== token.decimals) {
    throw new TradeError(
      message('wrongDecimals', { symbol: token.symbol, listed: token.decimals, actual: onChain.decimals }),
    )
  }
}
