import * as z from 'zod/mini'
import { untilAborted } from '../../../trading/abort.ts'
import { message } from '../../../trading/order-hooks/hook-message.ts'
import { TradeError } from '../../../trading/trade-error.ts'

const TIMEOUT_MS = 15_000

const replySchema = z.union([
  z.object({ text: z.string() }),
  z.object({ status: z.int() }),
  z.object({ error: z.enum(['tooLarge', 'unreachable']) }),
])

/**
 * The page may connect only to its configured services. So the manifest is fetched by public/hook-manifest.html, which
 * has a policy of its own, in a frame that has no origin and so no way to the page or its storage.
 */
export async function fetchManifest(url: string): Promise<string> {
  const frame = document.createElement('iframe')
  const { port1, port2 } = new MessageChannel()
  frame.hidden = true
  frame.setAttribute('sandbox', 'allow-scripts')
  frame.src = 'hook-manifest.html'
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(url, '*', [port2]), { once: true })
  const answered = new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data)
  })
  document.body.append(frame)
  const answer = await untilAborted(answered, AbortSignal.timeout(TIMEOUT_MS)).catch(() => undefined)
  frame.remove()
  port1.close()

  const reply = replySchema.safeParse(answer).data
  if (!reply) throw new TradeError(message('manifestSlow', { url }))
  if ('text' in reply) return reply.text
  if ('status' in reply) throw new TradeError(message('manifestMissing', { url, status: reply.status }))
  if (reply.error === 'tooLarge') throw new TradeError(message('manifestTooLarge', { url }))
  throw new TradeError(message('manifestUnreachable', { url }))
}
