import { numberToHex, type TransactionReceipt } from 'viem'
import { getCallsStatus, getTransactionReceipt, sendCalls } from 'viem/actions'
import { pause, untilAborted } from '../abort.ts'
import { findNonce, readNonce } from '../chain/nonces.ts'
import type { Call } from '../chain/read.ts'
import type { Message } from '../message.ts'
import { type Hex, hexSchema } from '../schemas.ts'
import { hasCode, TradeError } from '../trade-error.ts'
import { isRefusedByCode, refusesToBatch, toWalletError, walletWords } from './errors.ts'
import type { Dispatch } from './outbox.ts'
import { prompt, type WalletClient, walletClient } from './prompt.ts'
import { message } from './transaction-message.ts'
import type { Signer } from './wallet.ts'

const FIRST_POLL_MS = 150
const SLOWEST_POLL_MS = 3_000
/** The nodes behind one RPC differ by a block or two, so what one look finds missing must stay missing this long. */
const LAG_MS = 3_000
/** A multisig may take days. Its transaction is then found under Orders. */
const LONGEST_WAIT_MS = 10 * 60_000
/** EIP-5792's status for a batch that never reached the chain, such as one that a Safe's owners rejected. */
const BATCH_NOT_SENT = 400

/** A call, and how to see on chain that it did its job. A Safe or a sped-up transaction never yields a receipt. */
export interface Transaction {
  call: Call
  tookEffect(): Promise<boolean>
  /** What to say when it was mined to no effect. Without this, a successful receipt is enough. */
  shortfall?: Message
  /** Throws if a successful receipt is not what was asked for. */
  checkReceipt?(receipt: TransactionReceipt): void
  /** The order or schedule that it places, if any. */
  places?: Dispatch
}

/** What is known of a transaction that is with the wallet or has left it. */
export type Trace = Pick<Dispatch, 'txHash' | 'nonce'>

/**
 * Sends one transaction, or several as an atomic batch, and waits until they took effect. `onTrace` is first called just
 * before the wallet is asked. A batch has no hash to trace, so `onBatchSent` says that it has left. Unless it is known
 * that nothing more can happen, the failure's code is `OutcomeUnknown`.
 */
export async function transact(
  signer: Signer,
  transactions: readonly Transaction[],
  onTrace: (trace: Trace) => void = () => undefined,
  onBatchSent?: () => void,
): Promise<void> {
  const last = transactions.at(-1)
  if (!last) return
  const onAsking = () => onTrace({})
  const isSingle = transactions.length === 1
  const likelyNonce = isSingle ? await readNonce(signer.venue, signer.wallet.address, 'pending') : undefined
  const calls = transactions.map(({ call }) => call)

  let id: string
  try {
    id = await (isSingle ? send(signer, last.call, onAsking) : sendBatch(signer, calls, onAsking))
  } catch (error) {
    const arrived = hasCode(error, 'OutcomeUnknown') && (await poll(signer.signal, () => isDone(last), LAG_MS))
    if (arrived) return
    throw error
  }
  if (!isSingle) onBatchSent?.()
  await (isSingle
    ? awaitTransaction(signer, last, { txHash: id as Hex, likelyNonce }, onTrace)
    : awaitBatch(signer, last, id))
}

/** A bare request, because viem's `sendTransaction` answers some errors by asking the wallet a second time. */
export function send(signer: Signer, { to, data, value }: Call, onAsking?: () => void): Promise<Hex> {
  const call = { from: signer.wallet.address, to, data, ...(value !== undefined && { value: numberToHex(value) }) }
  const request = async (client: WalletClient) =>
    hexSchema.safeParse(await client.request({ method: 'eth_sendTransaction', params: [call] })).data ??
    Promise.reject(new Error('no transaction hash'))
  return askToSend(signer, request, onAsking)
}

function sendBatch(signer: Signer, calls: Call[], onAsking: () => void): Promise<string> {
  async function request(client: WalletClient) {
    const { id } = await sendCalls(client, { calls, forceAtomic: true }).catch((cause) => {
      throw refusesToBatch(cause) ? new TradeError(message('batchRefused'), { code: 'BatchRefused', cause }) : cause
    })
    return id
  }
  return askToSend(signer, request, onAsking)
}

async function askToSend<T>(signer: Signer, request: (client: WalletClient) => Promise<T>, onAsking?: () => void) {
  let wasAsked = false
  try {
    return await prompt(signer, (client) => {
      wasAsked = true
      onAsking?.()
      return request(client)
    })
  } catch (error) {
    if (!wasAsked || hasCode(error, 'BatchRefused')) throw error
    const { code, problem, cause } = toWalletError(error)
    if (isRefusedByCode(error)) throw new TradeError(problem, { code: code === 'Declined' ? code : 'NotSent', cause })
    const said =
      code === 'Declined' || code === 'WalletFailed'
        ? message('walletAnswered', { words: walletWords(error) })
        : problem
    throw outcomeUnknown(message('sendingUnclear', { said }), error)
  }
}

async function awaitTransaction(
  { venue, wallet, signal }: Signer,
  transaction: Transaction,
  { txHash, likelyNonce }: { txHash: Hex; likelyNonce?: number },
  onTrace: (trace: Trace) => void,
): Promise<void> {
  const { shortfall } = transaction
  let receipt: TransactionReceipt | undefined
  let nonce: number | undefined
  const hasLasted = createLagCheck()
  onTrace({ txHash })

  const isOver = await poll(signal, async () => {
    if (nonce === undefined) {
      nonce = await findNonce(venue, wallet.address, txHash)
      if (nonce !== undefined) onTrace({ txHash, nonce })
    }
    // Read before the receipt and the effect, so that those are at least as new.
    const used = await readNonce(venue, wallet.address, 'latest')
    receipt ??= await getTransactionReceipt(venue.rpc, { hash: txHash }).catch(() => undefined)
    if (receipt?.status === 'success' && !shortfall) return true
    const done = await isDone(transaction)
    if (done) return true
    if (receipt?.status === 'reverted') throw reverted()

    const isOvertaken = (used ?? 0) > (nonce ?? likelyNonce ?? Number.POSITIVE_INFINITY)
    if (!hasLasted(done === false && (!!receipt || isOvertaken))) return false
    if (receipt && shortfall) throw new TradeError(shortfall)
    if (nonce !== undefined) throw replaced()
    onTrace({})
    // With its nonce unseen, the transaction that was mined may be an earlier one, and ours still to come.
    throw outcomeUnknown(message('seemsReplaced'))
  })
  if (!isOver) throw stillPending()
  if (receipt?.status === 'success') transaction.checkReceipt?.(receipt)
  // Another transaction did the job, so this hash leads nowhere.
  else onTrace({})
}

async function awaitBatch(signer: Signer, last: Transaction, id: string): Promise<void> {
  const hasLasted = createLagCheck()
  const isOver = await poll(signer.signal, async () => {
    const done = await isDone(last)
    if (done) return true
    // A wallet may leave this unanswered, and the chain must still be watched.
    const asking = getCallsStatus(walletClient(signer), { id })
    const batch = await untilAborted(asking, AbortSignal.timeout(SLOWEST_POLL_MS)).catch(() => undefined)
    if (batch?.statusCode === BATCH_NOT_SENT) throw new TradeError(message('batchDropped'), { code: 'NotSent' })
    if (batch?.status === 'failure') throw reverted()
    if (!hasLasted(batch?.status === 'success' && done === false)) return false
    if (last.shortfall) throw new TradeError(last.shortfall)
    return true
  })
  if (!isOver) throw stillPending()
}

/** Undefined while the RPC does not answer. */
function isDone({ tookEffect }: Transaction): Promise<boolean | undefined> {
  return tookEffect().catch(() => undefined)
}

/** Gives true once a finding has held at every look for longer than an RPC lags. */
function createLagCheck() {
  let since: number | undefined
  return (holds: boolean) => {
    since = holds ? (since ?? performance.now()) : undefined
    return since !== undefined && performance.now() - since >= LAG_MS
  }
}

/** False if the time ran out first. */
async function poll(signal: AbortSignal, look: () => Promise<boolean | undefined>, limitMs = LONGEST_WAIT_MS) {
  const limit = AbortSignal.timeout(limitMs)
  for (let wait = FIRST_POLL_MS; !(await look()); wait = Math.min(wait * 1.5, SLOWEST_POLL_MS)) {
    if (limit.aborted) return false
    await pause(wait, signal)
  }
  return true
}

export function outcomeUnknown(finding: Message, cause?: unknown): TradeError {
  return new TradeError(message('outcomeUnknown', { finding }), { code: 'OutcomeUnknown', cause })
}

function stillPending(): TradeError {
  return outcomeUnknown(message('stillPending'))
}

export function replaced(): TradeError {
  return new TradeError(message('replaced'), { code: 'Replaced' })
}

export function reverted(): TradeError {
  return new TradeError(message('reverted'), { code: 'Reverted' })
}
