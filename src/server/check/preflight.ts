import { http } from 'viem'
import type { Network } from '../../market/networks.ts'
import { plainLabel } from '../../market/tokens.ts'
import type { OperatorConfig } from '../../trading/config.ts'
import { type Deployment, liveDeployment } from '../../trading/deployment.ts'
import { createVenue, type Venue } from '../../trading/venue.ts'
import { createBridgeCheck } from './bridge.ts'
import { checkChain } from './chain.ts'
import { type Finding, type NetworkFinding, note } from './finding.ts'
import { getOriginHeader, type Page, TIMEOUT_MS } from './page.ts'
import { createFeedCheck } from './price-feed.ts'
import { checkQuote } from './quote.ts'
import { checkRpc } from './rpc.ts'
import { createListCheck } from './token-lists.ts'

const MAX_TEXT_LENGTH = 500

/** Checks one network after another, as their services share hosts. It only reads. */
export async function* preflight(
  page: Page,
  operator: OperatorConfig,
  networks: readonly Network[],
): AsyncGenerator<NetworkFinding> {
  const checkList = createListCheck(page)
  const checkFeed = createFeedCheck(page, operator)
  const checkBridge = createBridgeCheck(page)

  async function checkNetwork(deployment: Deployment): Promise<Finding[]> {
    const { network, orderbookUrl, rpcUrls, tokenListUrls } = deployment
    if (!orderbookUrl) {
      const verdict = note('No orderbook is configured for it, so it is not traded in Live and was not checked.')
      return [{ check: 'network', subject: network.name, ...verdict }]
    }
    const rpcs = await Promise.all(rpcUrls.map((url) => checkRpc(page, network, url)))
    const serving = rpcUrls.filter((_, index) => rpcs[index]?.[0].status === 'ok')
    const venue = createPageVenue(page, { ...deployment, rpcUrls: serving })
    const rest = await Promise.all([
      checkChain(venue),
      checkQuote(page, venue, orderbookUrl),
      ...tokenListUrls.map((url) => checkList(network, url)),
      checkFeed(deployment),
      checkBridge(deployment),
    ])
    return [...rpcs, ...rest].flat()
  }

  for (const network of networks) {
    for (const { check, subject, status, message } of await checkNetwork(liveDeployment(network, operator))) {
      // Whatever a service said is among these, and must not steer the terminal or start a line of its own.
      const inert = (text: string) => plainLabel(text, MAX_TEXT_LENGTH)
      yield { network: network.slug, check, subject: inert(subject), status, message: inert(message) }
    }
  }
}

/** An RPC may answer the operator's own site only, so reads go out under the page's origin first. */
function createPageVenue(page: Page, deployment: Deployment): Venue {
  const url = deployment.rpcUrls.find(page.needsCors)
  if (!url) return createVenue(deployment)
  const fetchOptions = { headers: getOriginHeader(page, url) }
  return createVenue(deployment, http(url, { fetchOptions, timeout: TIMEOUT_MS, retryCount: 0 }))
}
