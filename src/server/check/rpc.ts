import * as z from 'zod'
import { type Network, networkById } from '../../market/networks.ts'
import { parseJson } from '../../trading/schemas.ts'
import { checkCors } from './cors.ts'
import { explainNoAnswer, type Finding, fail, formatQuoted, ok, type Verdict } from './finding.ts'
import { type Page, requestAs } from './page.ts'

const CHAIN_ID_REQUEST = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'eth_chainId', params: [] }),
}

const answerSchema = z.object({ result: z.string().regex(/^0x[\da-f]{1,13}$/i) })
const refusalSchema = z.object({ error: z.object({ message: z.string() }) })

/** One endpoint by itself, since a fallback would hide it. The first finding says whether it serves the network. */
export async function checkRpc(page: Page, network: Network, url: string): Promise<[Finding, ...Finding[]]> {
  const about = { check: 'rpc', subject: url } as const
  try {
    const { response, text } = await requestAs(page, url, CHAIN_ID_REQUEST)
    const verdict = judge(network, response, parseJson(text))
    const cors = response.ok
      ? await checkCors(page, { url, reply: response, preflights: [{ url, method: 'POST' }] })
      : []
    return [{ ...about, ...verdict }, ...cors]
  } catch (error) {
    return [{ ...about, ...fail(`${explainNoAnswer(error)}.`) }]
  }
}

function judge(network: Network, response: Response, reply: unknown): Verdict {
  const refusal = refusalSchema.safeParse(reply).data?.error.message
  const said = refusal ? `: ${formatQuoted(refusal)}` : ''
  if (!response.ok) return fail(`It answered with status ${response.status}${said}.`)
  const answer = answerSchema.safeParse(reply).data
  if (!answer) return fail(`It gave no chain id${said}.`)

  const id = Number(answer.result)
  if (id === network.id) return ok(`Chain id ${id}.`)
  const other = networkById(id)
  return fail(`Its chain id is ${id}${other ? ` (${other.name})` : ''}, and ${network.name}’s is ${network.id}.`)
}
