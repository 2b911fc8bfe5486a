import * as z from 'zod'
import { answerSchema, requestSchema } from '../../intent-api/schemas.ts'
import { readVersion1 } from '../../intent-api/version-1.ts'
import { defineTool, READS_LOCALLY } from '../tool.ts'

export const readSentenceTool = defineTool({
  name: 'read_sentence',
  title: 'Read a sentence as a trade',
  description:
    'Reads plain English, such as "swap 100 USDC for ETH on Base", into a draft whose fields are the arguments of ' +
    'get_quote and build_order. What the sentence does not state is absent: ask, do not guess. A warning means that ' +
    'part of the sentence is not in the draft, so do not trade on a draft that has one.',
  annotations: READS_LOCALLY,
  input: requestSchema,
  output: z.object({ reading: answerSchema.shape.data }),
  run: async (_, { text }) => ({ reading: readVersion1(text) }),
})
