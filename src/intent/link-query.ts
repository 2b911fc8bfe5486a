import { isRefusedAsTooLarge, parseTypedNumber } from '../market/typed-number.ts'
import { type Coded, createCoder } from '../messages/coded.ts'
import type { LinkMessages } from '../messages/link.ts'
import { quoted } from './quoted.ts'

type Code = keyof LinkMessages
type Field<Key = Code> = Key extends `field.${infer Name}` ? Name : never

export type LinkProblem = Coded<Code>
export const linkProblem = createCoder<LinkMessages>()

interface ValueReader<Value> {
  /** Where the link holds the field, if not under its own name. */
  key?: string
  parse: (text: string) => Value | undefined
  explain: (params: { field: Coded; text: string }, text: string) => LinkProblem
}

/** Typed access to a link's query. A value that cannot be used is absent, and is named in `problems`. */
export class LinkQuery {
  readonly problems: LinkProblem[] = []
  private readonly sources: URLSearchParams[]

  /** The first query that has a key wins. */
  constructor(...queries: string[]) {
    this.sources = queries.map((query) => new URLSearchParams(query))
  }

  text(key: string): string | undefined {
    const values = this.sources.find((source) => source.get(key)?.trim())?.getAll(key) ?? []
    if (new Set(values).size < 2) return values[0]?.trim()
    this.problems.push(linkProblem('repeated', { key }))
    return undefined
  }

  parsed<Value>(field: Field, { key = field, parse, explain }: ValueReader<Value>): Value | undefined {
    const text = this.text(key)
    if (text === undefined) return undefined
    const value = parse(text)
    if (value === undefined)
      this.problems.push(explain({ field: { code: `field.${field}` }, text: quoted(text) }, text))
    return value
  }

  decimal(field: Field, key?: string): string | undefined {
    return this.parsed(field, {
      key,
      parse(text) {
        // Nobody knows the locale of whoever wrote the link, so a doubtful comma is refused.
        const number = parseTypedNumber(text, { decimalComma: text.includes(',') })
        return number.ok && !number.ambiguous && number.value !== '0' ? number.value : undefined
      },
      explain: (params, text) => linkProblem(exceeds(text, Infinity) ? 'tooLarge' : 'notDecimal', params),
    })
  }

  integer(field: Field, least: number, most: number): number | undefined {
    return this.parsed(field, {
      parse: (text) =>
        /^(\d+|-[1-9]\d*)$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
      explain: (params, text) =>
        linkProblem(exceeds(text, most) ? 'overMost' : 'notInteger', { ...params, least, most }),
    })
  }

  choice<Choice extends string>(field: Field, options: readonly Choice[]): Choice | undefined {
    const either = (first: string | Coded, second: string | Coded) => linkProblem('either', { first, second })
    return this.parsed(field, {
      parse: (text) => options.find((one) => one === text.toLowerCase()),
      explain: (params) =>
        linkProblem('notChoice', { ...params, choices: (options as readonly (string | Coded)[]).reduce(either) }),
    })
  }
}

function exceeds(text: string, most: number): boolean {
  const number = parseTypedNumber(text)
  return number.ok ? Number(number.value) > most : isRefusedAsTooLarge(number.reason)
}
