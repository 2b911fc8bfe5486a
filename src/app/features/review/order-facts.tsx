import type { Side } from '../../../intent/draft.ts'
import { formatBps, formatDollars, groupThousands, shortAmount } from '../../../market/amounts.ts'
import { commonText } from '../../../messages/common.ts'
import { orderFactsText } from '../../../messages/order-facts.ts'
import { tradingText } from '../../../messages/trading.ts'
import { roundDuration } from '../../../trading/durations.ts'
import type { Hook } from '../../../trading/order/app-data.ts'
import { describeRate } from '../../../trading/order/describe.ts'
import type { OrderTerms } from '../../../trading/order/order.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import type { Valuation } from '../../../trading/order/valuation.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { RichText } from '../../ui/rich-text.tsx'
import { CostFacts, ImpactFact, PartnerFeeFact, RateFact } from '../../ui/trade-facts.tsx'

export function OrderFacts({ proposal, valuation }: { proposal: Proposal; valuation?: Valuation }) {
  const { owner, route, venue, replaced } = useTradeForm()
  const { type, terms, estimate } = proposal
  if (type === 'wrap' || type === 'unwrap') {
    return <p className="muted">{orderFactsText('wrapping')}</p>
  }
  const { slippage, hooks, replaces } = terms.details
  const getHedge = (side: Side) => (terms.kind === side ? 'exact' : type === 'limit' ? 'bound' : 'about')
  const replacedRate =
    replaced && describeRate({ ...terms, sellAmount: replaced.sellAmount, buyAmount: replaced.buyAmount })
  const name = route.draft.recipient?.includes('.') && route.draft.recipient
  return (
    <Facts>
      <Fact label={orderFactsText('pay', { hedge: getHedge('sell') })}>
        {shortAmount(estimate.sellAmount, terms.sellToken, 'up')}{' '}
        {valuation && <span className="muted">({formatDollars(valuation.sold)})</span>}
      </Fact>
      <Fact label={orderFactsText('get', { hedge: getHedge('buy') })}>
        {shortAmount(estimate.buyAmount, terms.buyToken)}{' '}
        {valuation && <span className="muted">({formatDollars(valuation.received)})</span>}
      </Fact>
      <RateFact proposal={proposal} />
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
          {formatBps(slippage.bps)} {slippage.automatic && <span className="muted">{orderFactsText('automatic')}</span>}
        </Fact>
      )}
      {[terms.sellToken, terms.buyToken]
        .filter(({ origin }) => origin === 'list')
        .map(({ symbol, address, listName = '' }) => (
          <Fact key={address} label={orderFactsText('listedToken', { symbol, list: listName })}>
            <span className="address">{address}</span>
          </Fact>
        ))}
      <Fact label={commonText('recipient')}>
        {terms.receiver ? name : orderFactsText('you')} <span className="address">{terms.receiver ?? owner}</span>
      </Fact>
      {type !== 'twap' && <Fact label={orderFactsText('expires')}>{formatExpiry(terms, venue.clock.now())}</Fact>}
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

function formatExpiry({ validForSeconds, validUntil }: OrderTerms, now: number): string {
  if (validUntil === undefined || now + validForSeconds < validUntil) {
    return orderFactsText(validUntil ? 'afterSigningOrDeadline' : 'afterSigning', {
      duration: { seconds: validForSeconds },
    })
  }
  return orderFactsText('atDeadline', { duration: roundDuration(validUntil - now) })
}

/** The selector and three arguments. Longer data would push the rest of review out of sight. */
function shorten(callData: string): string {
  const shown = 10 + 3 * 64
  return callData.length > shown
    ? orderFactsText('longCallData', { start: callData.slice(0, shown), bytes: callData.length / 2 - 1 })
    : callData
}
