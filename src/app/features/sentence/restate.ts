import { readAnyWithChoices, restateAnyAsTotal } from '../../../intent/choices-in-any-language.ts'
import { formatRequestReading } from '../../../messages/format-reading.ts'
import { getReadOptions } from '../../state/read-options.ts'
import { glossaries } from '../../state/reader.ts'

export type Restatements = ReturnType<typeof restate>

export function restate(sentence: string) {
  const options = { ...getReadOptions(), glossaries }
  const { warnings } = formatRequestReading(readAnyWithChoices(sentence, options))
  return { sentence, warnings, asTotal: restateAnyAsTotal(sentence, options) }
}
