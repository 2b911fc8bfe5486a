/**
 * Keccak-256 of up to 135 ASCII characters, as 32-bit little-endian words. It only checks an address's letter case.
 * The library's version would cost the page's first script 2 kB more, which it does not have.
 */
export function shortKeccak(text: string): Int32Array {
  // 25 lanes of 64 bits: the low half, then the high half.
  const state = new Int32Array(50)
  const row = new Int32Array(10)
  const mix = (into: Int32Array, at: number, bits: number) => {
    into[at] = (into[at] ?? 0) ^ bits
  }
  const word = (from: Int32Array, at: number) => from[at % from.length] ?? 0
  for (let at = 0; at <= text.length; at++) mix(state, at >> 2, (text.charCodeAt(at) || 1) << (8 * (at % 4)))
  mix(state, 33, 1 << 31)

  for (let round = 0, register = 1; round < 24; round++) {
    // Theta.
    row.fill(0)
    for (let at = 0; at < 50; at++) mix(row, at % 10, word(state, at))
    for (let at = 0; at < 10; at++) {
      const parity = word(row, at + 8) ^ (word(row, at + 2) << 1) ^ (word(row, (at + 2) ^ 1) >>> 31)
      for (let lane = at; lane < 50; lane += 10) mix(state, lane, parity)
    }
    // Rho and pi. No rotation is a multiple of 32.
    let [x, y, low, high] = [1, 0, word(state, 2), word(state, 3)]
    for (let step = 1; step <= 24; step++) {
      const nextY = (2 * x + 3 * y) % 5
      x = y
      y = nextY
      const at = 2 * x + 10 * y
      const shift = (step * (step + 1)) / 2
      const half = (shift >> 5) & 1
      const rotatedLow = (low << shift) | (high >>> -shift)
      const rotatedHigh = (high << shift) | (low >>> -shift)
      low = word(state, at)
      high = word(state, at + 1)
      state[at + half] = rotatedLow
      state[at + 1 - half] = rotatedHigh
    }
    // Chi.
    for (let start = 0; start < 50; start += 10) {
      for (let at = 0; at < 10; at++) row[at] = word(state, start + at)
      for (let at = 0; at < 10; at++) mix(state, start + at, ~word(row, at + 2) & word(row, at + 4))
    }
    // Iota.
    for (let bit = 0; bit < 64; bit = 2 * bit + 1) {
      mix(state, bit >> 5, (register & 1) << bit)
      register = ((register << 1) ^ ((register >> 7) * 0x71)) & 0xff
    }
  }
  return state.subarray(0, 8)
}
