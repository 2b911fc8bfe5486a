import { shortAmount, toAtoms } from '../../market/amounts.ts'
import { networkById } from '../../market/networks.ts'
import { dollarToken } from '../../market/tokens.ts'
import { explain } from '../../messages/explain.ts'
import { type Asset, fetchAssets, findAsset } from '../../trading/bridge/assets.ts'
import type { BridgeRefusal } from '../../trading/bridge/client.ts'
import { fetchBridgeQuote } from '../../trading/bridge/quote.ts'
import { createClock } from '../../trading/clock.ts'
import type { Deployment } from '../../trading/deployment.ts'
import { TradeError } from '../../trading/trade-error.ts'
import { checkCors } from './cors.ts'
import { explainNoAnswer, type Finding, fail, note, ok, type Verdict } from './finding.ts'
import type { Page } from './page.ts'

const DOLLARS = '100'
/** The provider has never served these. */
const UNSERVED = ['ink', 'linea', 'sepolia']

/** All networks share the provider, so its list is downloaded, and its CORS checked, once. */
export function createBridgeCheck(page: Page) {
  let assets: Promise<Asset[]> | undefined
  let cors: Promise<Finding[]> | undefined

  return async (deployment: Deployment): Promise<Finding[]> => {
    const url = deployment.bridgeUrl
    if (!url) return [{ check: 'bridge', subject: 'none', ...note('The configuration turns it off.') }]
    assets ??= fetchAssets(deployment)
    const verdict = await assets.then((listed) => judge(deployment, listed)).catch(explainFailure)
    const finding: Finding = { check: 'bridge', subject: url, ...verdict }
    if (verdict.status !== 'ok') return [finding]
    const preflights = [{ url: `${url}/v0/quote`, method: 'POST' as const }]
    cors ??= checkCors(page, { url, reply: `${url}/v0/tokens`, preflights })
    return [finding, ...(await cors)]
  }
}

/** One dry quote, with the page's own checks. It makes no deposit address. */
async function judge(deployment: Deployment, assets: readonly Asset[]): Promise<Verdict> {
  const { network } = deployment
  const there = networkById(network.slug === 'base' ? 42161 : 8453)
  const [sellToken, buyToken] = [dollarToken(network.id), dollarToken(there.id)]
  const [origin, destination] = [findAsset(assets, sellToken), findAsset(assets, buyToken)]
  if (!origin && UNSERVED.includes(network.slug)) return note(`It does not reach ${network.name}.`)
  if (!origin || !destination) {
    const [{ symbol }, { name }] = origin ? [buyToken, there] : [sellToken, network]
    return fail(`Its list has no ${symbol} on ${name} with the id and decimals expected.`)
  }
  const amount = toAtoms(DOLLARS, sellToken)
  const request = { origin, destination, amount, slippageBps: 50, validity: { seconds: 0 } }
  const answer = await fetchBridgeQuote({ ...deployment, clock: createClock() }, request)
  if (answer.refusal) return judgeRefusal(answer.refusal, `${shortAmount(amount, sellToken)} to ${there.name}`)
  const [sold, bought] = [shortAmount(amount, sellToken), shortAmount(answer.quote.amountOut, buyToken)]
  return ok(`${sold} becomes ${bought} on ${there.name}, by a quote signed with the pinned key.`)
}

function judgeRefusal(refusal: BridgeRefusal, asked: string): Verdict {
  if (refusal.code === 'NotValid') return fail(`It refused to quote ${asked}: ${refusal.field} is not valid.`)
  if (refusal.code === 'NoRoute') return fail(`It has no route for ${asked} now. One of the two may be paused.`)
  return note(`Not judged: ${asked} is under its minimum for now.`)
}

function explainFailure(error: unknown): Verdict {
  if (!(error instanceof TradeError)) throw error
  return fail(error.cause ? `${explainNoAnswer(error.cause)}.` : explain(error))
}
