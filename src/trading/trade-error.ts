import { type Message, message } from './message.ts'

interface TradeErrorOptions extends ErrorOptions {
  /** The orderbook's `errorType`, or our own name for the fault. */
  code?: string
  /** The same request may succeed later, and this one may even have arrived. */
  transient?: boolean
  retryAfterMs?: number
}

/** A failure whose `problem` is fit for the screen. Its `message` is only that problem's code: `explain` gives the words. */
export class TradeError extends Error {
  override readonly name = 'TradeError'
  readonly problem: Message
  readonly code?: string
  readonly transient: boolean
  readonly retryAfterMs?: number

  constructor(problem: Message, { code, transient = false, retryAfterMs, ...options }: TradeErrorOptions = {}) {
    super(problem.code, options)
    this.problem = problem
    this.code = code
    this.transient = transient
    this.retryAfterMs = retryAfterMs
  }
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof TradeError && error.code === code
}

export function isTransient(error: unknown): boolean {
  return error instanceof TradeError && error.transient
}

export function getProblem(error: unknown): Message {
  return error instanceof TradeError ? error.problem : message('unexpected')
}
