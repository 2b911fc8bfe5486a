import type { CallToolRequest, CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import { TradeError } from '../../trading/trade-error.ts'
import type { ToolContext } from './context.ts'
import { Refusal } from './tool.ts'
import { buildCancellationTool } from './tools/build-cancellation.ts'
import { buildOrderTool } from './tools/build-order.ts'
import { buildRequestTool } from './tools/build-request.ts'
import { findOrdersTool } from './tools/find-orders.ts'
import { getHoldingsTool } from './tools/get-holdings.ts'
import { getOrderTool } from './tools/get-order.ts'
import { getQuoteTool } from './tools/get-quote.ts'
import { listNetworksTool } from './tools/list-networks.ts'
import { listOrdersTool } from './tools/list-orders.ts'
import { readSentenceTool } from './tools/read-sentence.ts'
import { resolveTokenTool } from './tools/resolve-token.ts'
import { submitCancellationTool } from './tools/submit-cancellation.ts'
import { submitOrderTool } from './tools/submit-order.ts'
import { errorView } from './views.ts'

export const TOOLS = [
  readSentenceTool,
  listNetworksTool,
  resolveTokenTool,
  getQuoteTool,
  buildOrderTool,
  submitOrderTool,
  listOrdersTool,
  getOrderTool,
  buildRequestTool,
  findOrdersTool,
  buildCancellationTool,
  submitCancellationTool,
  getHoldingsTool,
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
    const advice = error instanceof TradeError && { advice: getAdvice(error) }
    return { content: asJsonText({ ...heading, error: { ...errorView(error), ...advice } }), isError: true }
  }
}

/** Always JSON, so that a token's name or an API's words can only ever be the value of a field. */
function asJsonText(answer: object): CallToolResult['content'] {
  return [{ type: 'text', text: JSON.stringify(answer) }]
}

/** For where the page's sentence speaks of something that only the page does. */
function getAdvice({ code, transient }: TradeError): string | undefined {
  if (code === 'OutcomeUnknown')
    return 'Do not build it again. Wait, then make the same call again: one uid is one order.'
  if (transient) return 'This server does not retry by itself. Wait, then make the same call again.'
  if (code === 'InsufficientAllowance') return 'Send the transactions from build_order, then submit this order again.'
  return undefined
}
