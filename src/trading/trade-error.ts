interface TradeErrorOptions extends ErrorOptions {
  /** The orderbook's `errorType`, or our own name for the fault. */
  code?: string
  /** The same request may succeed later, and this one may even have arrived. */
  transient?: boolean
  retryAfterMs?: number
}

/** A failure whose message is a sentence fit for the screen. */
export class TradeError extends Error {
  override readonly name = 'TradeError'
  readonly code?: string
  readonly transient: boolean
  readonly retryAfterMs?: number

  constructor(message: string, { code, transient = false, retryAfterMs, ...options }: TradeErrorOptions = {}) {
    super(message, options)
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

export function explain(error: unknown): string {
  return error instanceof TradeError ? error.message : 'Something unexpected went wrong. Try again.'
}
