export interface Hold {
  /** Resolves once a request is waiting. */
  reached: Promise<void>
  release(): void
}

/** Keeps requests waiting at `pass` until the test releases them. */
export function createGate(): Hold & { pass(): Promise<void> } {
  let arrive = () => {}
  let release = () => {}
  const reached = new Promise<void>((resolve) => {
    arrive = resolve
  })
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  return {
    reached,
    release,
    pass() {
      arrive()
      return released
    },
  }
}
