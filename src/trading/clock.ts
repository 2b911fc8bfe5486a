/** The network's time, in seconds. Deadlines never rest on the device's clock, which may be hours off. */
export interface Clock {
  now(): number
  /** How far the network is ahead of this device. */
  skew(): number
  set(networkSeconds: number): void
  /** How far ahead of this device the orderbook last claimed to be. It counts only once the chain agrees. */
  claimedSkew?: number
}

/** `deviceMs` is the time that it runs by. */
export function createClock(deviceMs = () => Date.now()): Clock {
  const deviceSeconds = () => Math.floor(deviceMs() / 1000)
  let skew = 0
  return {
    now: () => deviceSeconds() + skew,
    skew: () => skew,
    set(networkSeconds) {
      skew = networkSeconds - deviceSeconds()
    },
  }
}
