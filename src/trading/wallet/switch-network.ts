import { pause, untilAborted } from '../abort.ts'
import { type Message, message } from '../message.ts'
import { hasCode, TradeError } from '../trade-error.ts'
import { toWalletError, walletWords } from './errors.ts'
import type { Signer } from './wallet.ts'

const ANSWER_MS = 15_000
const SWITCH_PROMPT_MS = 90_000
/** A wallet may report its old network for a moment after it has switched. */
const LOOKS_AFTER_ANSWER = 6
const LOOK_MS = 400

/** For what a wallet answers with no prompt. One on a sleeping phone never does. */
export function askWallet({ wallet }: Signer, method: 'eth_chainId' | 'eth_accounts'): Promise<unknown> {
  const patience = AbortSignal.timeout(ANSWER_MS)
  return untilAborted(wallet.request({ method }), patience).catch((cause) => {
    if (cause !== patience.reason) throw toWalletError(cause)
    throw new TradeError(message('walletSilent'), { cause })
  })
}

/** Goes by where the wallet is, not by its answer: some report success and stay, and some move and never answer. */
export async function switchNetwork(signer: Signer): Promise<void> {
  const { venue, wallet, signal } = signer
  const { id, name } = venue.network
  const isThere = async () => Number(await askWallet(signer, 'eth_chainId')) === id
  if (await isThere()) return

  signal.throwIfAborted()
  let outcome: { error?: unknown } | undefined
  untilAborted(wallet.switchChain(id), AbortSignal.timeout(SWITCH_PROMPT_MS)).then(
    () => {
      outcome = {}
    },
    (error) => {
      outcome = { error }
    },
  )
  for (let looks = 0; looks < LOOKS_AFTER_ANSWER; looks += Number(!!outcome)) {
    if (await isThere().catch(() => false)) return
    if (outcome?.error) break
    await pause(LOOK_MS, signal)
  }
  throw switchError(name, outcome?.error)
}

function switchError(network: string, cause: unknown): TradeError {
  const error = (finding: Message) =>
    new TradeError(message('switchYourself', { finding, network }), { code: 'WrongNetwork', cause })
  if (!cause) return error(message('switchIgnored'))
  if (cause instanceof DOMException) return error(message('switchUnanswered'))
  if (hasCode(toWalletError(cause), 'Declined')) return error(message('switchDeclined'))
  if (hasCode(toWalletError(cause), 'WalletBusy')) return error(message('switchBusy'))
  return error(message('switchFailed', { words: walletWords(cause) || message('noReasonGiven') }))
}
