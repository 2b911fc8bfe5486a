import { hasCode, TradeError } from '../trade-error.ts'

const DECLINED_CODES = [4001, 5000, 'ACTION_REJECTED']
/** Hardware wallets and some mobile ones say no in words, under a generic code. */
const DECLINED_WORDS = /reject|denied|declin|cancel|0x6985|0x5501|condition.* not satisfied|closed modal/i
const REQUEST_PENDING = -32002

interface Cause {
  code?: unknown
  message?: unknown
  cause?: unknown
}

/** The error and its causes, outermost first. */
function causesOf(error: unknown, depth = 0): Cause[] {
  if (typeof error === 'string') return [{ message: error }]
  if (typeof error !== 'object' || error === null || depth > 8) return []
  const cause: Cause = error
  return [cause, ...causesOf(cause.cause, depth + 1)]
}

/** Turns whatever a wallet threw into one sentence that says what to do. */
export function walletFault(cause: unknown): TradeError {
  if (cause instanceof TradeError) return cause
  const causes = causesOf(cause)
  // The Practice wallet fetches some of its code on first use.
  const unloaded = causes.find((one) => hasCode(one, 'NotDownloaded'))
  if (unloaded instanceof TradeError) return unloaded
  const codes = causes.map(({ code }) => code)
  const words = String(causes.at(-1)?.message ?? '')
  const fault = (code: string, message: string) => new TradeError(message, { code, cause })

  if (/insufficient funds|exceeds (the )?balance|gas required exceeds/i.test(words)) {
    return fault(
      'NoGas',
      'Your wallet has too little left to pay the network fee. Add some of the native coin, or sell less.',
    )
  }
  if (DECLINED_CODES.some((code) => codes.includes(code)) || DECLINED_WORDS.test(words)) {
    return fault('Declined', 'You declined the request in your wallet. Try again when you are ready.')
  }
  if (codes.includes(REQUEST_PENDING)) {
    return fault('WalletBusy', 'A request is still open in your wallet. Answer it there, then try again.')
  }
  const reason = words.split('\n')[0]?.slice(0, 120).replace(/\.$/, '')
  return fault('WalletFailed', `Your wallet could not do that${reason ? ` (${reason})` : ''}. Unlock it and try again.`)
}
