type Aim = { under: number } | { atLeast: number }

export const FRAME_MS = 16.7

export function percentile(values: number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.round(((values.length - 1) * rank) / 100)]
}

/** One line of the report. A missed aim is shown and fails nothing: timings depend on the machine. */
export function report(name: string, value: number, unit: string, aim?: Aim): void {
  const figure = value.toLocaleString('en-US', { maximumSignificantDigits: 3 })
  console.log(`  ${name.padEnd(46)}${figure.padStart(8)} ${unit.padEnd(6)}${aim ? verdict(value, aim) : ''}`.trimEnd())
}

function verdict(value: number, aim: Aim): string {
  const [words, isMet] =
    'under' in aim ? [`under ${aim.under}`, value < aim.under] : [`at least ${aim.atLeast}`, value >= aim.atLeast]
  return `aim: ${words.padEnd(14)}${isMet ? 'met' : 'MISSED'}`
}
