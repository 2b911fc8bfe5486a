import { IntlMessageFormat } from 'intl-messageformat'
import type { Coded, Params, ParamsArgument, Part, Value } from './coded.ts'
import { formatDuration } from './format-duration.ts'
import { getWording, type Wording } from './language.ts'

type Tags<Text> = Text extends `${string}</${infer Tag}>${infer Rest}` ? Tag | Tags<Rest> : never

/** Gives the function that turns this part's codes into words. Only its `format` takes the codes of `loaded`, which can grow. */
export function defineMessages<const Messages extends Part, Loaded extends Partial<Part> = Record<never, string>>(
  messages: Messages,
  loaded?: Loaded,
) {
  type Code = keyof Messages & string
  const parsed = new Map<string, IntlMessageFormat>()

  function getFormat({ language, translations }: Wording, code: string): IntlMessageFormat {
    const english = messages[code] ?? loaded?.[code] ?? code
    const key = `${language} ${code}`
    const format = parsed.get(key) ?? new IntlMessageFormat(translations[english] ?? english, language)
    parsed.set(key, format)
    return format
  }

  function formatValue(wording: Wording, value: Value): string | number {
    if (typeof value !== 'object') return value
    if ('seconds' in value) return formatDuration(value.seconds, wording.language)
    if ('code' in value) return formatIn(wording, value)
    return value.flatMap((sentence) => (sentence ? [formatValue(wording, sentence)] : [])).join(' ')
  }

  function formatIn(wording: Wording, { code, params = {} }: Coded): string {
    const values = Object.entries(params).map(([name, value]) => [name, formatValue(wording, value)])
    return String(getFormat(wording, code).format(Object.fromEntries(values)))
  }

  const format = (coded: Coded) => formatIn(getWording(), coded)

  return Object.assign(
    <C extends Code>(code: C, ...[params]: ParamsArgument<Messages[C]>) => format({ code, params } as Coded),
    {
      messages,
      format: format as (coded: Coded<Code | (keyof Loaded & string)>) => string,
      formatIn: formatIn as (wording: Wording, coded: Coded<Code>) => string,
      /** For a message with markup in it. Its params may be nodes, and each tag is a function of its content. */
      rich<C extends Code, Node>(
        code: C,
        params: Params<Messages[C], Node | string | number> & Record<Tags<Messages[C]>, (content: Node[]) => Node>,
      ): (Node | string)[] {
        return [getFormat(getWording(), code).format<Node>(params as Record<string, Node>)].flat() as (Node | string)[]
      },
    },
  )
}
