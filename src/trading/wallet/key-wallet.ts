import { type LocalAccount, numberToHex, type TypedDataDefinition } from 'viem'
import * as z from 'zod/mini'
import { type ChainId, networkById } from '../../market/networks.ts'
import { lazyImport } from '../lazy-import.ts'
import { addressSchema, hexSchema } from '../schemas.ts'
import type { Venue } from '../venue.ts'
import type { Wallet, WalletRequest } from './wallet.ts'

const switchParams = z.tuple([z.object({ chainId: z.string() })])
const signParams = z.tuple([addressSchema, z.string()])
const sendParams = z.tuple([
  z.object({ to: addressSchema, data: z.optional(hexSchema), value: z.optional(z.string()) }),
])

interface KeyWalletOptions {
  account: LocalAccount
  chainId: ChainId
  getVenue(chainId: ChainId): Venue
  onChainChanged?(chainId: ChainId): void
}

/** A wallet over a key in memory. It answers as a browser wallet does, but never prompts. */
export function createKeyWallet({ account, chainId, getVenue, onChainChanged }: KeyWalletOptions): Wallet {
  let current = chainId

  async function switchChain(next: ChainId) {
    current = next
    onChainChanged?.(next)
    return null
  }

  async function request({ method, params }: WalletRequest): Promise<unknown> {
    switch (method) {
      case 'eth_accounts':
      case 'eth_requestAccounts':
        return [account.address]
      case 'eth_chainId':
        return numberToHex(current)
      case 'wallet_switchEthereumChain': {
        const network = networkById(Number(switchParams.parse(params)[0].chainId))
        if (network) return switchChain(network.id)
        break
      }
      case 'eth_signTypedData_v4':
        return account.signTypedData(JSON.parse(signParams.parse(params)[1]) as TypedDataDefinition)
      case 'eth_sendTransaction': {
        const [{ to, data, value }] = sendParams.parse(params)
        const venue = getVenue(current)
        const { sendWithKey } = await lazyImport(import('./send-with-key.ts'))
        return sendWithKey(venue, account, { to, data, value: BigInt(value ?? 0) })
      }
    }
    throw Object.assign(new Error(`This wallet does not support ${method}.`), { code: 4200 })
  }

  return { address: account.address, request, switchChain }
}
