/** The network's time, in seconds. Deadlines never rest on the device's clock, which may be hours off. */
export interface Clock {
  now(): number
  /** How far the network is ahead of this device. */
  skew(): number
  set(networkSeconds: number): void
}

export function createClock(): Clock {
  const deviceSeconds = () => Math.floor(Date.now() / 1000)
  let skew = 0
  return {
    now: () => deviceSeconds() + skew,
    skew: () => skew,
    set(networkSeconds) {
      skew = networkSeconds - deviceSeconds()
    },
  }
}
