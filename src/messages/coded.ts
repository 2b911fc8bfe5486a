import type { GetICUArgs } from '@schummar/icu-type-parser'

/** One part of the catalogue: ICU messages by code. */
export type Part = Record<string, string>

/** What domain code gives in place of words. */
export interface Coded<Code extends string = string> {
  code: Code
  params?: Record<string, Value>
}

export interface Duration {
  seconds: number
}

/** An amount is a string, because ICU's number format would round it. A list is sentences in a row, less the absent. */
export type Value = string | number | Duration | Coded | readonly (string | Coded | false | undefined)[]

export type Params<Text extends string, Argument = Value> = GetICUArgs<
  Text,
  { ICUArgument: Argument; ICUNumberArgument: number; ICUDateArgument: Date }
>

/** What follows a code in a call: its params, if its message has any. */
export type ParamsArgument<Text extends string> = keyof Params<Text> extends never ? [] : [params: Params<Text>]

/** Checks codes and params against a part's type alone, so that its caller downloads no words. */
export function createCoder<Messages extends Part>() {
  return <Code extends keyof Messages & string>(code: Code, ...[params]: ParamsArgument<Messages[Code]>) =>
    (params ? { code, params } : { code }) as Coded<keyof Messages & string>
}
