import { setTimeout as pause } from 'node:timers/promises'
import { coreTokens, isNative, wrappedToken } from '../../market/tokens.ts'
import { explain } from '../../messages/explain.ts'
import type { OperatorConfig } from '../../trading/config.ts'
import type { Deployment } from '../../trading/deployment.ts'
import { fetchFeedPrices } from '../../trading/price-feed.ts'
import { TradeError } from '../../trading/trade-error.ts'
import { checkCors } from './cors.ts'
import { explainNoAnswer, type Finding, fail, note, ok, type Verdict } from './finding.ts'
import type { Page } from './page.ts'

/** DefiLlama publishes no limit. CoW Swap keeps to two requests a second. */
const GAP_MS = 500

/** All networks share the feed, so they must be checked one after another. Its CORS is checked once. */
export function createFeedCheck(page: Page, operator: OperatorConfig) {
  let rested: Promise<unknown> = Promise.resolve()
  let cors: Finding[] | undefined

  async function withLock<Result>(request: () => Promise<Result>): Promise<Result> {
    await rested
    const result = await request()
    rested = pause(GAP_MS)
    return result
  }

  return async (deployment: Deployment): Promise<Finding[]> => {
    const { network, priceFeedUrl: url } = deployment
    if (!url) return [{ check: 'priceFeed', subject: 'none', ...note(explainNoFeed(deployment, operator)) }]
    const finding: Finding = { check: 'priceFeed', subject: url, ...(await withLock(() => judge(deployment))) }
    if (finding.status !== 'ok' || !page.needsCors(url)) return [finding]
    const reply = `${url}/prices/current/${network.priceFeedSlug}:${wrappedToken(network.id).address}`
    cors ??= await withLock(() => checkCors(page, { url, reply }))
    return [finding, ...cors]
  }
}

function explainNoFeed({ network }: Deployment, { priceFeedUrl }: OperatorConfig): string {
  if (priceFeedUrl === false) return 'The configuration turns it off.'
  if (!network.priceFeedSlug) return `The feed has no prices for ${network.name}.`
  return 'It is off because a partner fee is set. Set priceFeedUrl to use one.'
}

async function judge(deployment: Deployment): Promise<Verdict> {
  const tokens = coreTokens(deployment.network.id).filter((token) => !isNative(token))
  try {
    const prices = await fetchFeedPrices(deployment, tokens)
    const unpriced = tokens.filter(({ address }) => !prices.has(address)).map(({ symbol }) => symbol)
    if (unpriced.length === tokens.length) return fail('It has a current price for none of the core tokens.')
    return ok(`It prices ${unpriced.length ? `the core tokens but ${unpriced.join(', ')}` : 'every core token'}.`)
  } catch (error) {
    if (!(error instanceof TradeError)) throw error
    return fail(error.cause ? `${explainNoAnswer(error.cause)}.` : explain(error))
  }
}
