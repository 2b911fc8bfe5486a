export const FRAME_MS = 16.7

export function percentile(values: number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.round(((values.length - 1) * rank) / 100)]
}

/** One line of the report. A missed aim is shown and fails nothing: timings depend on the machine. */
export function report(name: string, value: number, unit: string, aim?: { under: number }): void {
  const figure = value.toLocaleString('en-US', { maximumSignificantDigits: 3 })
  const verdict = aim ? `aim: under ${String(aim.under).padEnd(8)}${value < aim.under ? 'met' : 'MISSED'}` : ''
  console.log(`  ${name.padEnd(46)}${figure.padStart(8)} ${unit.padEnd(6)}${verdict}`.trimEnd())
}
