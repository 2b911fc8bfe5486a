interface Options {
  lifetimeMs: number
  /** The most entries held. Past it the older half is dropped early. */
  capacity: number
  now: () => number
}

/** A map whose entries expire. It keeps two generations and drops the older whole, so every operation is O(1). */
export class RecentMap<Value> {
  #young = new Map<string, { value: Value; setAt: number }>()
  #old = new Map<string, { value: Value; setAt: number }>()
  #youngSince: number

  constructor(private readonly options: Options) {
    this.#youngSince = options.now()
  }

  get(key: string): Value | undefined {
    const { now, lifetimeMs } = this.options
    const entry = this.#young.get(key) ?? this.#old.get(key)
    return entry && now() - entry.setAt < lifetimeMs ? entry.value : undefined
  }

  set(key: string, value: Value): void {
    const { now, lifetimeMs, capacity } = this.options
    const setAt = now()
    if (setAt - this.#youngSince >= lifetimeMs || this.#young.size >= capacity / 2) {
      this.#old = this.#young
      this.#young = new Map()
      this.#youngSince = setAt
    }
    this.#young.set(key, { value, setAt })
  }
}
