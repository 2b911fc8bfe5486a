import { IntlMessageFormat } from 'intl-messageformat'
import type { Coded, Params, ParamsArgument, Part, Value } from './coded.ts'
import { formatDuration } from './format-duration.ts'
import { LANGUAGE } from './language.ts'

type Tags<Text> = Text extends `${string}</${infer Tag}>${infer Rest}` ? Tag | Tags<Rest> : never

/** Gives the function that turns this part's codes into words. Only its `format` takes the codes of `loaded`, which can grow. */
export function defineMessages<const Messages extends Part, Loaded extends Partial<Part> = Record<never, string>>(
  messages: Messages,
  loaded?: Loaded,
) {
  type Code = keyof Messages & string
  const parsed = new Map<string, IntlMessageFormat>()

  function getFormat(code: string): IntlMessageFormat {
    const format = parsed.get(code) ?? new IntlMessageFormat(messages[code] ?? loaded?.[code] ?? code, LANGUAGE)
    parsed.set(code, format)
    return format
  }

  function formatValue(value: Value): string | number {
    if (typeof value !== 'object') return value
    if ('seconds' in value) return formatDuration(value.seconds)
    if ('code' in value) return format(value)
    return value.flatMap((sentence) => (sentence ? [formatValue(sentence)] : [])).join(' ')
  }

  function format({ code, params = {} }: Coded): string {
    const values = Object.entries(params).map(([name, value]) => [name, formatValue(value)])
    return String(getFormat(code).format(Object.fromEntries(values)))
  }

  return Object.assign(
    <C extends Code>(code: C, ...[params]: ParamsArgument<Messages[C]>) => format({ code, params } as Coded),
    {
      messages,
      format: format as (coded: Coded<Code | (keyof Loaded & string)>) => string,
      /** For a message with markup in it. Its params may be nodes, and each tag is a function of its content. */
      rich<C extends Code, Node>(
        code: C,
        params: Params<Messages[C], Node | string | number> & Record<Tags<Messages[C]>, (content: Node[]) => Node>,
      ): (Node | string)[] {
        return [getFormat(code).format<Node>(params as Record<string, Node>)].flat() as (Node | string)[]
      },
    },
  )
}
