import type { Draft, Side } from '../../intent/draft.ts'
import { formatBps, formatDollars, shortAmount } from '../../market/amounts.ts'
import { groupThousands } from '../../market/figures.ts'
import { commonText } from '../../messages/common.ts'
import { orderFactsText } from '../../messages/order-facts.ts'
import { tradingText } from '../../messages/trading.ts'
import { roundDuration } from '../../trading/durations.ts'
import type { Hook } from '../../trading/order/app-data.ts'
import { describeRate } from '../../trading/order/describe.ts'
import type { OrderTerms } from '../../trading/order/order.ts'
import { getProceeds, type Proposal } from '../../trading/order/proposal.ts'
import { getStartTime, type Start, startsLater } from '../../trading/order/start.ts'
import type { Valuation } from '../../trading/order/valuation.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'
import { useOwner } from '../state/use-owner.ts'
import { useVenue } from '../state/use-venue.ts'
import { Fact, Facts } from './facts.tsx'
import { formatFullDate } from './format-date.ts'
import { RichText } from './rich-text.tsx'
import { CostFacts, ImpactFact, PartnerFeeFact, PriceFact, RateFact } from './trade-facts.tsx'

interface OrderFactsProps {
  proposal: Proposal
  valuation?: Valuation
  draft: Draft
  replaced?: PlacedOrder
}

export function OrderFacts({ proposal, valuation, draft, replaced }: OrderFactsProps) {
  const owner = useOwner()
  const venue = useVenue()
  const now = venue.clock.now()
  const { type, terms, estimate } = proposal
  if (type === 'wrap' || type === 'unwrap') {
    return <p className="muted">{orderFactsText('wrapping')}</p>
  }
  const { slippage, hooks, replaces } = terms.details
  const proceeds = getProceeds(proposal)
  const getHedge = (side: Side) => (terms.kind === side ? 'exact' : type === 'limit' ? 'bound' : 'about')
  const replacedRate =
    replaced && describeRate({ ...terms, sellAmount: replaced.sellAmount, buyAmount: replaced.buyAmount })
  const name = draft.recipient?.includes('.') && draft.recipient
  return (
    <Facts>
      <Fact label={orderFactsText('pay', { hedge: getHedge('sell') })}>
        {shortAmount(estimate.sellAmount, terms.sellToken, 'up')}{' '}
        {valuation && <span className="muted">({formatDollars(valuation.sold)})</span>}
      </Fact>
      <Fact label={orderFactsText('get', { hedge: getHedge('buy') })}>
        {shortAmount(proceeds.expected, proceeds.token)}{' '}
        {valuation && <span className="muted">({formatDollars(valuation.received)})</span>}
      </Fact>
      <RateFact proposal={proposal} />
      {type === 'market' && startsLater(terms) && <PriceFact label={orderFactsText('worstPrice')} exchange={terms} />}
      {type === 'limit' ? (
        <Fact label={orderFactsText('fills')}>
          {orderFactsText(terms.partiallyFillable ? 'fillsInParts' : 'fillsWhole')}
        </Fact>
      ) : (
        <ImpactFact valuation={valuation} />
      )}
      <CostFacts proposal={proposal} valuation={valuation} />
      <PartnerFeeFact venue={venue} />
      {slippage && (
        <Fact label={commonText('slippage')}>
          {formatBps(proceeds.slippageBps)}{' '}
          {slippage.automatic && <span className="muted">{orderFactsText('automatic')}</span>}
        </Fact>
      )}
      {[terms.sellToken, proceeds.token]
        .filter(({ origin }) => origin === 'list')
        .map(({ symbol, chainId, address, listName = '' }) => (
          <Fact key={`${chainId} ${address}`} label={orderFactsText('listedToken', { symbol, list: listName })}>
            <span className="address">{address}</span>
          </Fact>
        ))}
      <Fact label={commonText('recipient')}>
        {proceeds.recipient ? name : orderFactsText('you')}{' '}
        <span className="address">{proceeds.recipient ?? owner}</span>
      </Fact>
      {startsLater(terms) && <StartFact start={terms} now={now} />}
      {type !== 'twap' && <Fact label={orderFactsText('expires')}>{formatExpiry(terms, now)}</Fact>}
      {replaces && (
        <Fact label={orderFactsText('replaces')}>
          {replacedRate && `${orderFactsText('replacedRate', { rate: tradingText.format(replacedRate) })} `}
          <span className="address">{replaces.slice(0, 10)}…</span>
        </Fact>
      )}
      {(['pre', 'post'] as const).map((position) =>
        hooks?.[position]?.map((hook, index) => {
          const label = orderFactsText('hookName', { position, number: index + 1 })
          return <HookFact key={label} label={label} hook={hook} />
        }),
      )}
    </Facts>
  )
}

export function StartFact({ start, now }: { start: Start; now: number }) {
  const date = formatFullDate(getStartTime(start, now))
  const { startsInSeconds: seconds } = start
  const later = seconds ? orderFactsText('startsAfterSigning', { duration: { seconds }, date }) : date
  return <Fact label={commonText('starts')}>{startsLater(start) ? later : orderFactsText('onSigning')}</Fact>
}

function HookFact({ label, hook: { target, callData, gasLimit } }: { label: string; hook: Hook }) {
  const call = {
    target: <span className="address">{target}</span>,
    data: (
      <span className="address" title={callData}>
        {shorten(callData)}
      </span>
    ),
    gas: groupThousands(gasLimit),
  }
  return (
    <Fact label={label}>
      <RichText>{orderFactsText.rich('hookCall', call)}</RichText>
    </Fact>
  )
}

function formatExpiry(terms: OrderTerms, now: number): string {
  const { validForSeconds, validUntil, expiresAt } = terms
  const end = expiresAt ?? getStartTime(terms, now) + validForSeconds
  if (validUntil && validUntil <= end)
    return orderFactsText('atDeadline', { duration: roundDuration(validUntil - now) })
  if (expiresAt) return formatFullDate(expiresAt)
  const duration = { seconds: validForSeconds }
  if (startsLater(terms)) return orderFactsText('afterStart', { duration })
  return orderFactsText(validUntil ? 'afterSigningOrDeadline' : 'afterSigning', { duration })
}

/** The selector and three arguments. Longer data would push the rest of review out of sight. */
function shorten(callData: string): string {
  const shown = 10 + 3 * 64
  return callData.length > shown
    ? orderFactsText('longCallData', { start: callData.slice(0, shown), bytes: callData.length / 2 - 1 })
    : callData
}
