import { createClient, custom, type TypedDataDefinition } from 'viem'
import { signTypedData } from 'viem/actions'
import { sameAddress } from '../../market/address.ts'
import { untilAborted } from '../abort.ts'
import { message } from '../message.ts'
import type { Hex } from '../schemas.ts'
import { signatureFrom } from '../signature.ts'
import { TradeError } from '../trade-error.ts'
import { toWalletError } from './errors.ts'
import { askWallet, switchNetwork } from './switch-network.ts'
import type { Signer } from './wallet.ts'

const LONGEST_PROMPT_MS = 15 * 60_000

export type WalletClient = ReturnType<typeof walletClient>

export function walletClient({ venue, wallet }: Omit<Signer, 'signal'>) {
  // A retry would be a second prompt.
  return createClient({ account: wallet.address, chain: venue.rpc.chain, transport: custom(wallet, { retryCount: 0 }) })
}

/** Prompts the wallet, having first asked it where it is: wallets change account and network without telling. */
export async function prompt<T>(signer: Signer, request: (client: WalletClient) => Promise<T>): Promise<T> {
  const { wallet, signal } = signer
  signal.throwIfAborted()
  await switchNetwork(signer)
  const accounts = await askWallet(signer, 'eth_accounts')
  if (!Array.isArray(accounts) || !sameAddress(String(accounts[0]), wallet.address)) {
    throw new TradeError(message('otherAccount'))
  }
  signal.throwIfAborted()
  const patience = AbortSignal.timeout(LONGEST_PROMPT_MS)
  return untilAborted(request(walletClient(signer)), patience).catch((cause) => {
    throw cause === patience.reason ? new TradeError(message('promptUnanswered')) : toWalletError(cause)
  })
}

/** A signature that is known to come from the account, with `v` as 27 or 28. */
export async function signChecked(signer: Signer, typedData: TypedDataDefinition): Promise<Hex> {
  const answer = await prompt(signer, (client) => signTypedData(client, typedData))
  signer.signal.throwIfAborted()
  const signature = await signatureFrom(signer.wallet.address, typedData, answer)
  if (signature) return signature
  throw new TradeError(message('wrongSigner'), { code: 'WrongSigner' })
}
