import { type Side, tokenField } from '../draft.ts'
import type { Findings } from '../findings.ts'
import type { Asset, Frame } from '../frame.ts'
import { does, getToken } from './legs.ts'

const WRAPPABLE = ['ETH', 'BNB', 'AVAX', 'POL', 'MATIC', 'XDAI', 'XPL', 'STETH']

export function resolveTokens(found: Findings, { legs, verbs }: Frame): void {
  const { draft } = found
  for (const { side, asset } of legs) if (side && asset) stateToken(found, side, asset)

  const verb = verbs.find(({ action }) => action === 'wrap' || action === 'unwrap')
  if (!verb) return
  const wraps = verb.action === 'wrap'
  const coin = WRAPPABLE.find((symbol) => draft.sellToken === (wraps ? symbol : `W${symbol}`))
  const result = coin && (wraps ? `W${coin}` : coin)
  if (result && (draft.buyToken ?? result) === result) draft.buyToken = result
  else if (draft.sellToken && !(draft.buyToken === `W${draft.sellToken}` && wraps))
    found.warn('ambiguous.wrapping', verb)
}

export function stateToken(found: Findings, side: Side, asset: Asset): void {
  const token = getToken(asset)
  const field = tokenField(side)
  if (!token) found.report({ code: asset.fault ?? 'unknown_token.name', span: asset })
  else if ((found.draft[field] ?? token) !== token) found.warn('several_actions.secondToken', asset, { side })
  else found.state(field, token, { type: asset.address ? `${side}Address` : field, span: asset })
}

/** Questions a trade whose two tokens, now that both are known, do not fit the rest of what was said. */
export function checkTokens(found: Findings, frame: Frame): void {
  const { legs, verbs, sent } = frame
  const { sellToken, buyToken } = found.draft
  const last = legs.findLast((leg) => leg.asset)?.asset
  if (sellToken && sellToken === buyToken) found.warn('same_token.bothSides', last ?? frame, { token: sellToken })
  const everything = legs.find((leg) => leg.size?.isEverything)?.size
  if (everything && !sellToken) found.warn('several_actions.everything', everything)
  if (sent && getToken(sent) !== buyToken) found.warn('several_actions.otherTokenSent', sent)

  // In `get the price of BTC and buy $100 of ETH`, BTC is only asked about.
  for (const { asset, size, isAskedAbout } of legs) {
    if (!asset || size || !isAskedAbout) continue
    const order = legs.find(
      (leg) => leg.verb?.isTrade && leg.isObject && leg.asset && leg.asset.spelling !== asset.spelling,
    )
    const isRepeated = legs.some((leg) => leg.asset !== asset && leg.asset?.spelling === asset.spelling)
    if (order && !isRepeated && order.side === (does(order, 'buy') ? 'buy' : 'sell'))
      found.warn('ambiguous.side', asset)
  }

  // In `5 ETH, buying, DAI` and `LINK, 300 USDC will buy`, the verb may belong to a token that was taken as sold.
  const [first] = legs
  if (!last || !first?.asset || first.verb || first.lead || first.side !== 'sell') return
  for (const verb of verbs.filter(({ action }) => action === 'buy')) {
    const object = legs.find((leg) => leg.verb === verb)
    if (!object || (object.isListed && !object.lead && !object.size)) found.warn('ambiguous.side', last)
  }
}
