import { type Message, message } from '../message.ts'
import { hasCode, TradeError } from '../trade-error.ts'

const DECLINED_CODES = [4001, 5000, 'ACTION_REJECTED']
/** Hardware wallets and some mobile ones say no in words, under a generic code. */
const DECLINED_WORDS = /reject|denied|declin|cancel|0x6985|0x5501|condition.* not satisfied|closed modal/i
const NO_GAS_WORDS = /insufficient funds|exceeds (the )?balance|gas required exceeds/i
const REQUEST_PENDING = -32002
/** The wallet did not take the request up: it is busy, or that is not authorised or not supported. */
const UNACCEPTED_CODES = [REQUEST_PENDING, 4100, 4200, -32601]
/** EIP-5792: the wallet cannot batch these calls, or the person declined the upgrade that it takes. */
const NO_BATCH_CODES = [4200, -32601, 5700, 5710, 5740, 5750, 5760]
/** MetaMask with a hardware wallet, under a generic code. */
const NO_BATCH_WORDS = /EIP-7702 upgrade not supported/i
const UNKNOWN_NETWORK = 4902

interface Cause {
  code?: unknown
  message?: unknown
  cause?: unknown
  data?: { originalError?: unknown }
}

/** The error and its causes, outermost first. MetaMask's phone app keeps the cause in `data`. */
function getCauses(error: unknown, depth = 0): Cause[] {
  if (typeof error === 'string') return [{ message: error }]
  if (typeof error !== 'object' || error === null || depth > 8) return []
  const cause: Cause = error
  return [cause, ...getCauses(cause.cause ?? cause.data?.originalError, depth + 1)]
}

function hasAnyCode(error: unknown, codes: readonly unknown[]): boolean {
  return getCauses(error).some(({ code }) => codes.includes(code))
}

/** Only a code proves that nothing was sent. A wallet may say "canceled" of a transaction that it has broadcast. */
export function isRefusedByCode(error: unknown): boolean {
  return hasAnyCode(error, [...DECLINED_CODES, ...UNACCEPTED_CODES, 'NotDownloaded'])
}

/** Nothing was sent, and the same calls may well go one by one. */
export function refusesToBatch(error: unknown): boolean {
  return (
    hasAnyCode(error, NO_BATCH_CODES) || getCauses(error).some(({ message }) => NO_BATCH_WORDS.test(String(message)))
  )
}

export function lacksNetwork(error: unknown): boolean {
  return hasAnyCode(error, [UNKNOWN_NETWORK])
}

/** What the wallet itself said, short enough to quote. The Practice wallets are ours, and may fail with a message. */
export function walletWords(error: unknown): string | Message {
  const innermost = getCauses(error).findLast((cause) => cause.message)
  if (innermost instanceof TradeError) return innermost.problem
  return (
    String(innermost?.message ?? '')
      .split('\n')[0]
      ?.slice(0, 120)
      .replace(/\.$/, '') ?? ''
  )
}

/** Turns whatever a wallet threw into one sentence that says what to do. */
export function toWalletError(cause: unknown): TradeError {
  if (cause instanceof TradeError) return cause
  // The Practice wallet fetches some of its code on first use.
  const unloaded = getCauses(cause).find((one) => hasCode(one, 'NotDownloaded'))
  if (unloaded instanceof TradeError) return unloaded
  const words = walletWords(cause)
  const says = (pattern: RegExp) => typeof words === 'string' && pattern.test(words)
  const error = (code: string, problem: Message) => new TradeError(problem, { code, cause })

  if (says(NO_GAS_WORDS)) return error('NoGas', message('noGas'))
  if (hasAnyCode(cause, DECLINED_CODES) || says(DECLINED_WORDS)) return error('Declined', message('declined'))
  if (hasAnyCode(cause, [REQUEST_PENDING])) return error('WalletBusy', message('walletBusy'))
  return error('WalletFailed', words ? message('walletFailedSaying', { words }) : message('walletFailed'))
}
