import { formatBps, formatDollars, groupThousands, shortAmount } from '../../../market/amounts.ts'
import { formatDuration } from '../../../messages/format-duration.ts'
import { tradingText } from '../../../messages/trading.ts'
import { roundDuration } from '../../../trading/durations.ts'
import { describeRate } from '../../../trading/order/describe.ts'
import type { OrderTerms } from '../../../trading/order/order.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import type { Valuation } from '../../../trading/order/valuation.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { CostFacts, ImpactFact, RateFact } from '../../ui/trade-facts.tsx'

export function OrderFacts({ proposal, valuation }: { proposal: Proposal; valuation?: Valuation }) {
  const { owner, route, venue, replaced } = useTradeForm()
  const { type, terms, estimate } = proposal
  if (type === 'wrap' || type === 'unwrap') {
    return <p className="muted">One for one, straight through the wrapper contract. It costs only gas.</p>
  }
  const { slippage, hooks, replaces } = terms.details
  const hedge = (bound: string) => (type === 'limit' ? bound : 'about')
  const name = route.draft.recipient?.includes('.') && route.draft.recipient
  return (
    <Facts>
      <Fact label={terms.kind === 'sell' ? 'You pay' : `You pay ${hedge('at most')}`}>
        {shortAmount(estimate.sellAmount, terms.sellToken, 'up')}{' '}
        {valuation && <span className="muted">({formatDollars(valuation.sold)})</span>}
      </Fact>
      <Fact label={terms.kind === 'buy' ? 'You get' : `You get ${hedge('at least')}`}>
        {shortAmount(estimate.buyAmount, terms.buyToken)}{' '}
        {valuation && <span className="muted">({formatDollars(valuation.received)})</span>}
      </Fact>
      <RateFact proposal={proposal} />
      {type === 'limit' ? (
        <Fact label="Fills">{terms.partiallyFillable ? 'Whole or in parts' : 'Whole or not at all'}</Fact>
      ) : (
        <ImpactFact valuation={valuation} />
      )}
      <CostFacts proposal={proposal} valuation={valuation} />
      {venue.partnerFee && (
        <Fact label={`This site’s ${formatBps(venue.partnerFee.volumeBps)} fee goes to`}>
          <span className="address">{venue.partnerFee.recipient}</span>
        </Fact>
      )}
      {slippage && (
        <Fact label="Slippage">
          {formatBps(slippage.bps)} {slippage.automatic && <span className="muted">(automatic)</span>}
        </Fact>
      )}
      {[terms.sellToken, terms.buyToken]
        .filter(({ origin }) => origin === 'list')
        .map(({ symbol, address, listName }) => (
          <Fact key={address} label={`${symbol}, listed by ${listName}`}>
            <span className="address">{address}</span>
          </Fact>
        ))}
      <Fact label="Recipient">
        {terms.receiver ? name : 'You'} <span className="address">{terms.receiver ?? owner}</span>
      </Fact>
      {type !== 'twap' && <Fact label="Expires">{expiry(terms, venue.clock.now())}</Fact>}
      {replaces && (
        <Fact label="Replaces your order">
          {replaced &&
            `at ${tradingText.format(describeRate({ ...terms, sellAmount: replaced.sellAmount, buyAmount: replaced.buyAmount }))} `}
          <span className="address">{replaces.slice(0, 10)}…</span>
        </Fact>
      )}
      {(['pre', 'post'] as const)
        .flatMap((position) =>
          (hooks?.[position] ?? []).map((hook, index) => ({
            ...hook,
            label: `${position === 'pre' ? 'Pre' : 'Post'}-hook ${index + 1}`,
          })),
        )
        .map(({ label, target, callData, gasLimit }) => (
          <Fact key={label} label={label}>
            Calls <span className="address">{target}</span> with{' '}
            <span className="address" title={callData}>
              {shortened(callData)}
            </span>
            , using up to {groupThousands(gasLimit)} gas. If it fails, the trade still goes through
          </Fact>
        ))}
    </Facts>
  )
}

function expiry({ validForSeconds, validUntil }: OrderTerms, now: number): string {
  if (validUntil === undefined || now + validForSeconds < validUntil) {
    return `${formatDuration(validForSeconds)} after you sign${validUntil ? ', or by the deadline that a hook’s dApp was told' : ''}`
  }
  return `In ${formatDuration(roundDuration(validUntil - now).seconds)}, at the deadline that a hook’s dApp was told`
}

/** The selector and three arguments. Longer data would push the rest of review out of sight. */
function shortened(callData: string): string {
  const shown = 10 + 3 * 64
  return callData.length > shown
    ? `${callData.slice(0, shown)}… (${callData.length / 2 - 1} bytes, in full under Advanced)`
    : callData
}
