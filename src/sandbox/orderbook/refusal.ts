/** A business error of the orderbook, answered as `{ errorType, description, data? }`. */
export class Refusal extends Error {
  constructor(
    readonly errorType: string,
    description: string,
    readonly answer: { status?: 401 | 404; data?: object } = {},
  ) {
    super(description)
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
