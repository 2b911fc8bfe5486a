import type { TransactionReceipt } from 'viem'
import { getCallsStatus, getTransactionReceipt, sendCalls, sendTransaction } from 'viem/actions'
import type { Call } from '../chain/read.ts'
import type { Hex } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import { pause, untilAborted } from '../waiting.ts'
import type { Dispatch } from './outbox.ts'
import { prompt, type Signer, walletClient } from './wallet.ts'

const FIRST_POLL_MS = 150
const SLOWEST_POLL_MS = 3_000
/** An RPC may show a receipt before it shows the state that goes with it. These checks take three seconds or more. */
const CHECKS_AFTER_RECEIPT = 7
/** EIP-5792's status for a batch that never reached the chain, such as one that a Safe's owners rejected. */
const BATCH_NOT_SENT = 400

/** A call, and how to see on chain that it did its job. A Safe or a sped-up transaction never yields a receipt. */
export interface Transaction {
  call: Call
  tookEffect(): Promise<boolean>
  /** What to say when it was mined to no effect. Without this, a successful receipt is enough. */
  shortfall?: string
  /** The order or schedule that it places, if any. */
  places?: Dispatch
}

/** Sends one transaction, or several as an atomic batch, and waits until they took effect. */
export async function transact(
  signer: Signer,
  transactions: readonly Transaction[],
  onSent?: () => void,
): Promise<void> {
  const [only] = transactions
  if (only && transactions.length === 1) {
    const hash = await send(signer, only.call)
    onSent?.()
    await awaitTransaction(signer, hash, only)
    return
  }
  const calls = transactions.map(({ call }) => call)
  const { id } = await prompt(signer, (client) => sendCalls(client, { calls, forceAtomic: true }))
  const last = transactions.at(-1)
  let checksLeft = CHECKS_AFTER_RECEIPT
  await poll(signer.signal, async () => {
    const done = await last?.tookEffect().catch(() => undefined)
    if (done) return true
    // A wallet may leave this unanswered, and the chain must still be watched.
    const asking = getCallsStatus(walletClient(signer), { id })
    const batch = await untilAborted(asking, AbortSignal.timeout(SLOWEST_POLL_MS)).catch(() => undefined)
    if (batch?.statusCode === BATCH_NOT_SENT)
      throw new TradeError('Your wallet dropped the transaction before it was sent. Try again.')
    if (batch?.status === 'failure') throw reverted()
    if (batch?.status !== 'success' || done === undefined || --checksLeft > 0) return false
    if (last?.shortfall) throw new TradeError(last.shortfall)
    return true
  })
}

export function send(signer: Signer, call: Call): Promise<Hex> {
  return prompt(signer, (client) => sendTransaction(client, call))
}

/** Gives the receipt, where there is one. A dead RPC only makes this take longer. */
export async function awaitTransaction(
  { venue, signal }: Signer,
  hash: Hex,
  { tookEffect, shortfall }: Transaction,
): Promise<TransactionReceipt | undefined> {
  let receipt: TransactionReceipt | undefined
  let checksLeft = CHECKS_AFTER_RECEIPT
  await poll(signal, async () => {
    receipt ??= await getTransactionReceipt(venue.rpc, { hash }).catch(() => undefined)
    if (receipt?.status === 'reverted') throw reverted()
    if (receipt && !shortfall) return true
    const done = await tookEffect().catch(() => undefined)
    if (done === false && receipt && shortfall && --checksLeft === 0) throw new TradeError(shortfall)
    return done === true
  })
  return receipt
}

async function poll(signal: AbortSignal, isDone: () => Promise<boolean>): Promise<void> {
  for (let wait = FIRST_POLL_MS; !(await isDone()); wait = Math.min(wait * 1.5, SLOWEST_POLL_MS)) {
    await pause(wait, signal)
  }
}

function reverted(): TradeError {
  return new TradeError('The transaction failed on chain, so only its gas was spent. Try again.', { code: 'Reverted' })
}
