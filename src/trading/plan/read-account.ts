import { getCapabilities, getCode } from 'viem/actions'
import { untilAborted } from '../abort.ts'
import { isContractAccount } from '../chain/funds.ts'
import { fromChain } from '../chain/read.ts'
import type { AccountKind } from '../order/payer.ts'
import { walletClient } from '../wallet/prompt.ts'
import type { Signer } from '../wallet/wallet.ts'

/** A wallet on a sleeping phone never answers, and review must not wait for it. */
const CAPABILITIES_MS = 5_000

type Connection = Omit<Signer, 'signal'>

/** Whether the account confirms its orders on chain, whether it is a Safe, and whether it can batch (EIP-5792). */
export async function readAccount(connection: Connection): Promise<AccountKind> {
  const { venue, wallet } = connection
  const [hasOwnCode, atomic] = await Promise.all([isContractAccount(venue, wallet.address), atomicStatus(connection)])
  if (hasOwnCode) {
    const { readSafeSetUp } = await import('../twap/safe.ts')
    const safe = await readSafeSetUp(venue, wallet.address)
    return { isContract: true, canBatch: atomic === 'supported' || atomic === 'ready', safe }
  }
  if (atomic !== 'supported')
    return { isContract: false, canBatch: false, ...(atomic === 'ready' && { canUpgrade: true }) }
  // A smart wallet has no code until its first transaction. An account with a key is at most `ready` without code.
  const isDelegated = !!(await fromChain(venue, getCode(venue.rpc, { address: wallet.address })))
  return { isContract: !isDelegated, canBatch: true }
}

async function atomicStatus(connection: Connection) {
  const asking = getCapabilities(walletClient(connection))
  const all = await untilAborted(asking, AbortSignal.timeout(CAPABILITIES_MS)).catch(() => undefined)
  const here = all?.[connection.venue.network.id] ?? all?.[0]
  return here?.atomicBatch?.supported === true ? 'supported' : here?.atomic?.status
}
