import { pause, untilAborted } from '../abort.ts'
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
    throw new TradeError('Your wallet does not answer. Open it and unlock it, then try again.', { cause })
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
  const error = (finding: string) =>
    new TradeError(
      `${finding} Switch it to ${network} yourself, or open this page in a wallet that is on ${network}, and try again.`,
      {
        code: 'WrongNetwork',
        cause,
      },
    )
  if (!cause) return error('Your wallet is still on another network.')
  if (cause instanceof DOMException) return error('Your wallet has not answered the request to change network.')
  if (hasCode(toWalletError(cause), 'Declined')) return error('You declined to move your wallet from another network.')
  if (hasCode(toWalletError(cause), 'WalletBusy')) return error('A request is still open in your wallet.')
  return error(`Your wallet could not change network (${walletWords(cause) || 'it gave no reason'}).`)
}
