import * as z from 'zod'
import { formatRequestReading } from '../../../messages/format-reading.ts'
import { readTextWithChoices } from '../../intent-api/read-text.ts'
import { eitherAnswerSchema, eitherRequestSchema } from '../../intent-api/schemas-2.ts'
import { readVersion1 } from '../../intent-api/version-1.ts'
import { defineTool, READS_LOCALLY } from '../tool.ts'

export const readSentenceTool = defineTool({
  name: 'read_sentence',
  title: 'Read a sentence as a trade',
  description:
    'Reads plain English, such as "swap 100 USDC for ETH on Base". Give `version: 2` to get a `request`, whose ' +
    'fields are the arguments of build_request (kind `trade`), find_orders (`orders`, `cancel`) or get_holdings ' +
    '(`balance`). `quoteOnly` marks a question: answer it, and never trade on it. Without `version` it gives one ' +
    '`draft` for get_quote and build_order. What the sentence does not state is absent: ask, do not guess. A warning ' +
    'means that part of the sentence was not read, so do not act on a reading that has one.',
  annotations: READS_LOCALLY,
  input: eitherRequestSchema,
  output: z.object({ reading: eitherAnswerSchema.shape.data }),
  async run(_, { text, version, now = Math.floor(Date.now() / 1000), timeZone = 'UTC' }) {
    if (version !== 2) return { reading: readVersion1(text) }
    return { reading: { version, ...formatRequestReading(readTextWithChoices(text, { now, timeZone })) } }
  },
})
