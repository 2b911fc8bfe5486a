import { readWithChoices, restateAsTotal } from '../../../intent/read-with-choices.ts'
import { formatRequestReading } from '../../../messages/format-reading.ts'
import { getReadOptions } from '../../state/read-options.ts'

export type Restatements = ReturnType<typeof restate>

export function restate(sentence: string) {
  const options = getReadOptions()
  const { warnings } = formatRequestReading(readWithChoices(sentence, options))
  return { sentence, warnings, asTotal: restateAsTotal(sentence, options) }
}
