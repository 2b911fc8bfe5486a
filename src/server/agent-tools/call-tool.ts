import type { CallToolRequest, CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import { explain } from '../../messages/explain.ts'
import { TradeError } from '../../trading/trade-error.ts'
import type { ToolContext } from './context.ts'
import { Refusal } from './tool.ts'
import { buildOrderTool } from './tools/build-order.ts'
import { getOrderTool } from './tools/get-order.ts'
import { getQuoteTool } from './tools/get-quote.ts'
import { listNetworksTool } from './tools/list-networks.ts'
import { listOrdersTool } from './tools/list-orders.ts'
import { readSentenceTool } from './tools/read-sentence.ts'
import { resolveTokenTool } from './tools/resolve-token.ts'
import { submitOrderTool } from './tools/submit-order.ts'

export const TOOLS = [
  readSentenceTool,
  listNetworksTool,
  resolveTokenTool,
  getQuoteTool,
  buildOrderTool,
  submitOrderTool,
  listOrdersTool,
  getOrderTool,
]

export const NOTICES = {
  practice:
    'Practice: play money in a local sandbox. A signature made here is valid on the real chain too, so sign only with a throwaway key.',
  live: 'Live: orders trade real funds.',
}

export async function callTool(context: ToolContext, request: CallToolRequest['params']): Promise<CallToolResult> {
  const heading = { mode: context.mode, notice: NOTICES[context.mode] }
  const tool = TOOLS.find(({ listing }) => listing.name === request.name)
  try {
    if (!tool) throw new Refusal('UnknownTool', `The tools are ${TOOLS.map(({ listing }) => listing.name).join(', ')}.`)
    const answer = { ...heading, ...(await tool.call(context, request.arguments ?? {})) }
    return { content: asJsonText(answer), structuredContent: answer }
  } catch (error) {
    // Without its message, which could quote a sentence.
    if (!(error instanceof TradeError || error instanceof Refusal))
      console.error(`Unexpected ${(error as Error)?.name} in ${request.name}`)
    // As text alone: clients hold structured content to the tool's output schema, even in an error.
    return { content: asJsonText({ ...heading, error: errorView(error) }), isError: true }
  }
}

/** Always JSON, so that a token's name or an API's words can only ever be the value of a field. */
function asJsonText(answer: object): CallToolResult['content'] {
  return [{ type: 'text', text: JSON.stringify(answer) }]
}

function errorView(error: unknown) {
  if (error instanceof Refusal) return { code: error.code, message: error.message, transient: false, ...error.details }
  if (!(error instanceof TradeError)) return { code: 'Internal', message: explain(error), transient: false }
  const { code = 'Refused', transient, retryAfterMs } = error
  return {
    code,
    message: explain(error),
    transient,
    retryAfterSeconds: retryAfterMs && Math.ceil(retryAfterMs / 1000),
    advice: getAdvice(error),
  }
}

/** For where the page's sentence speaks of something that only the page does. */
function getAdvice({ code, transient }: TradeError): string | undefined {
  if (code === 'OutcomeUnknown')
    return 'Do not build it again. Wait, then make the same call again: one uid is one order.'
  if (transient) return 'This server does not retry by itself. Wait, then make the same call again.'
  if (code === 'InsufficientAllowance') return 'Send the transactions from build_order, then submit this order again.'
  return undefined
}
