import {
  createClient,
  custom,
  parseSignature,
  recoverTypedDataAddress,
  serializeSignature,
  type TypedDataDefinition,
} from 'viem'
import { getAddresses, getCapabilities, getChainId, getCode, signTypedData } from 'viem/actions'
import { type Address, sameAddress } from '../../market/address.ts'
import type { ChainId } from '../../market/networks.ts'
import { isContractAccount } from '../chain/funds.ts'
import { fromChain } from '../chain/read.ts'
import type { Hex } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import { untilAborted } from '../waiting.ts'
import { walletFault } from './faults.ts'

/** A wallet on a sleeping phone never answers, and review must not wait for it. */
const CAPABILITIES_MS = 5_000

export interface WalletRequest {
  method: string
  params?: unknown
}

/** A connected account: an EIP-1193 provider, and a way to move it to a network that it may not know yet. */
export interface Wallet {
  address: Address
  request(request: WalletRequest): Promise<unknown>
  switchChain(chainId: ChainId): Promise<unknown>
}

/** What every wallet action needs. Once `signal` aborts, nothing more is asked and no late answer is used. */
export interface Signer {
  venue: Venue
  wallet: Wallet
  signal: AbortSignal
}

export type WalletClient = ReturnType<typeof walletClient>

export function walletClient({ venue, wallet }: Omit<Signer, 'signal'>) {
  // A retry would be a second prompt.
  return createClient({ account: wallet.address, chain: venue.rpc.chain, transport: custom(wallet, { retryCount: 0 }) })
}

/** Prompts the wallet, having first asked it where it is: wallets change account and network without telling. */
export async function prompt<T>(signer: Signer, request: (client: WalletClient) => Promise<T>): Promise<T> {
  const { venue, wallet, signal } = signer
  const client = walletClient(signer)
  const { id, name } = venue.network
  try {
    signal.throwIfAborted()
    if ((await getChainId(client)) !== id) await wallet.switchChain(id)
    const [chainId, [account]] = await Promise.all([getChainId(client), getAddresses(client)])
    if (chainId !== id) throw new TradeError(`Your wallet is on another network. Switch it to ${name} and try again.`)
    if (!sameAddress(account, wallet.address)) {
      throw new TradeError('Your wallet is now on another account. Switch back, or reconnect it, and try again.')
    }
    signal.throwIfAborted()
    return await request(client)
  } catch (cause) {
    signal.throwIfAborted()
    throw walletFault(cause)
  }
}

/** A signature that is known to come from the account, with `v` as 27 or 28. */
export async function signChecked(signer: Signer, typedData: TypedDataDefinition): Promise<Hex> {
  const answer = await prompt(signer, (client) => signTypedData(client, typedData))
  signer.signal.throwIfAborted()
  try {
    const signature = serializeSignature(parseSignature(answer))
    if (sameAddress(await recoverTypedDataAddress({ ...typedData, signature }), signer.wallet.address)) return signature
  } catch {
    // Unreadable and foreign signatures get the same answer.
  }
  const message = 'The signature is not from your account, so it was not used. Reconnect your wallet and try again.'
  throw new TradeError(message, { code: 'WrongSigner' })
}

/** Whether the wallet can send several calls as one transaction (EIP-5792). */
export async function canBatch(signer: Omit<Signer, 'signal'>): Promise<boolean> {
  const status = await atomicStatus(signer)
  return status === 'supported' || status === 'ready'
}

/** Whether the account confirms its orders on chain, and if so whether in one batch. */
export async function readAccountKind(signer: Omit<Signer, 'signal'>) {
  const { venue, wallet } = signer
  if (await isContractAccount(venue, wallet.address)) return { isContract: true, canBatch: await canBatch(signer) }
  // A smart wallet has no code until its first transaction. An account with a key is at most `ready` without code.
  const isUndeployed =
    (await atomicStatus(signer)) === 'supported' &&
    !(await fromChain(venue, getCode(venue.rpc, { address: wallet.address })))
  return { isContract: isUndeployed, canBatch: isUndeployed }
}

async function atomicStatus(signer: Omit<Signer, 'signal'>) {
  const asking = getCapabilities(walletClient(signer))
  const all = await untilAborted(asking, AbortSignal.timeout(CAPABILITIES_MS)).catch(() => undefined)
  const here = all?.[signer.venue.network.id] ?? all?.[0]
  return here?.atomicBatch?.supported === true ? 'supported' : here?.atomic?.status
}
