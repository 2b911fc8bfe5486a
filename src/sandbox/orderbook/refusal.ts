/** A business error of the orderbook, answered as `{ errorType, description, data? }`. */
export class Refusal extends Error {
  readonly errorType: string
  readonly status: 400 | 401 | 404
  readonly data?: object

  constructor(errorType: string, description: string, status: Refusal['status'] = 400, data?: object) {
    super(description)
    this.errorType = errorType
    this.status = status
    this.data = data
  }
}

/** The result, or undefined if the orderbook refuses. Other failures are passed on. */
export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}
