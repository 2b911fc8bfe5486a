import { parseTypedNumber, TOO_LARGE } from '../market/typed-number.ts'
import { quoted } from './quoted.ts'

/** Typed access to a link's query. A value that cannot be used is absent, and is named in `problems`. */
export class LinkQuery {
  readonly problems: string[] = []
  private readonly sources: URLSearchParams[]

  /** The first query that has a key wins. */
  constructor(...queries: string[]) {
    this.sources = queries.map((query) => new URLSearchParams(query))
  }

  text(key: string): string | undefined {
    const values = this.sources.find((source) => source.get(key)?.trim())?.getAll(key) ?? []
    if (new Set(values).size < 2) return values[0]?.trim()
    this.problems.push(`The link gives ${key} more than once, so it was left out.`)
    return undefined
  }

  parsed<Value>(
    key: string,
    label: string,
    getQueryError: (text: string) => string,
    parse: (text: string) => Value | undefined,
  ) {
    const text = this.text(key)
    if (text === undefined) return undefined
    const value = parse(text)
    if (value === undefined) this.problems.push(`The link's ${label} ${quoted(text)} is ${getQueryError(text)}.`)
    return value
  }

  decimal(key: string, label: string): string | undefined {
    return this.parsed(key, label, numberFault('a clear number above zero'), (text) => {
      // Nobody knows the locale of whoever wrote the link, so a doubtful comma is refused.
      const number = parseTypedNumber(text, { decimalComma: text.includes(',') })
      return number.ok && !number.ambiguous && number.value !== '0' ? number.value : undefined
    })
  }

  integer(key: string, label: string, least: number, most: number): number | undefined {
    return this.parsed(key, label, numberFault(`a whole number from ${least} to ${most}`, most), (text) =>
      /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
    )
  }

  choice<Choice extends string>(key: string, label: string, choices: readonly Choice[]): Choice | undefined {
    return this.parsed(
      key,
      label,
      () => `not ${choices.join(' or ')}`,
      (text) => choices.find((one) => one === text.toLowerCase()),
    )
  }
}

function numberFault(expected: string, most = Infinity) {
  return (text: string) => {
    const number = parseTypedNumber(text)
    if (!(number.ok ? Number(number.value) > most : number.reason.endsWith(TOO_LARGE))) return `not ${expected}`
    return most === Infinity ? 'too large' : `too large: the most is ${most}`
  }
}
