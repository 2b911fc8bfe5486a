import { groupThousands } from '../../market/figures.ts'
import type { Network } from '../../market/networks.ts'
import { fetchTokenList } from '../../trading/tokens/token-list.ts'
import { checkCors } from './cors.ts'
import { explainNoAnswer, type Finding, fail, note, ok, type Verdict } from './finding.ts'
import { type Page, requestAs } from './page.ts'

type Download = { text: string; cors: Finding[] } | { error: string }

/** Networks share lists, so each is downloaded once and read for each network. */
export function createListCheck(page: Page) {
  const downloads = new Map<string, Promise<Download>>()

  return async (network: Network, url: string): Promise<Finding[]> => {
    const about = { check: 'tokenList', subject: url } as const
    const pending = downloads.get(url) ?? download(page, url)
    downloads.set(url, pending)
    const list = await pending
    if ('error' in list) return [{ ...about, ...fail(list.error) }]
    return [{ ...about, ...(await judge(network, list.text)) }, ...list.cors]
  }
}

async function download(page: Page, url: string): Promise<Download> {
  try {
    const { response, text = '' } = await requestAs(page, url)
    if (!response.ok) return { error: `It answered with status ${response.status}.` }
    return { text, cors: await checkCors(page, { url, reply: response }) }
  } catch (error) {
    return { error: `${explainNoAnswer(error)}.` }
  }
}

async function judge({ id, name }: Network, text: string): Promise<Verdict> {
  // The page's reader takes a URL, so it gets one for the copy in hand.
  const copy = URL.createObjectURL(new Blob([text]))
  const { tokens, failed } = await fetchTokenList(id, copy)
  URL.revokeObjectURL(copy)
  if (failed) return fail('It is not a token list, or is too large for the page.')
  if (tokens.length === 0) return note(`It adds no token on ${name}.`)
  return ok(`It adds ${groupThousands(String(tokens.length))} ${tokens.length === 1 ? 'token' : 'tokens'}.`)
}
