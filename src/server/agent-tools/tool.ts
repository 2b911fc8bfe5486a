import type { Tool as Listing, ToolAnnotations } from '@modelcontextprotocol/sdk/types.js'
import * as z from 'zod'
import { MODES, type ToolContext } from './context.ts'

/** A refusal that carries what the agent needs in order to go on, such as the tokens to choose from. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly details: object = {},
  ) {
    super(message)
  }
}

export const READS = { readOnlyHint: true, openWorldHint: true }
export const READS_LOCALLY = { readOnlyHint: true, openWorldHint: false }
export const SUBMITS = { readOnlyHint: false, destructiveHint: true, idempotentHint: true, openWorldHint: true }

interface Definition<Input extends z.ZodType, Output extends z.ZodObject> {
  name: string
  title: string
  description: string
  annotations: ToolAnnotations
  input: Input
  output: Output
  run(context: ToolContext, input: z.output<Input>): Promise<z.output<Output>>
}

export interface Tool {
  listing: Listing
  call(context: ToolContext, input: unknown): Promise<object>
}

const modeFields = {
  mode: z.enum(MODES).describe('`practice` is play money in a local sandbox; `live` is real funds'),
  notice: z.string().describe('What the mode means for anything that is signed'),
}

export function defineTool<Input extends z.ZodType, Output extends z.ZodObject>(tool: Definition<Input, Output>): Tool {
  const { input, output, run, ...about } = tool
  return {
    listing: { ...about, inputSchema: jsonSchema(input), outputSchema: jsonSchema(output.extend(modeFields)) },
    async call(context, given) {
      const parsed = input.safeParse(given, { error: plainIssue })
      if (parsed.success) return run(context, parsed.data)
      const issues = parsed.error.issues.map(
        ({ path, message }) => `${path.join('.')}${path.length ? ': ' : ''}${message}`,
      )
      throw new Refusal('BadInput', issues.map((issue) => issue.replace(/\.?$/, '.')).join(' '))
    },
  }
}

/** As `input` for answers too: that leaves objects open, so a later release can add a field. */
function jsonSchema(schema: z.ZodType) {
  return z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }) as Listing['inputSchema']
}

function plainIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'it is missing'
  if (issue.code !== 'unrecognized_keys') return undefined
  return issue.keys.some((key) => /^(recipient|receiver)$/.test(key))
    ? 'An order made here always pays its owner, so it cannot have a recipient'
    : `This tool does not take ${issue.keys.join(', ')}`
}
