import { commonText } from '../../../messages/common.ts'
import { twapText } from '../../../messages/twap-panel.ts'
import type { Pair } from '../../../trading/trade.ts'
import type { PlacedSchedule } from '../../../trading/twap/placed-schedule.ts'
import type { Venue } from '../../../trading/venue.ts'
import { AddressFact, Fact, Facts } from '../../ui/facts.tsx'
import { formatFullDate } from '../../ui/format-date.ts'
import { Notice } from '../../ui/notice.tsx'
import { ExactAmountFact, PartnerFeeFact, PriceFact } from '../../ui/trade-facts.tsx'

interface RemainingPartsProps {
  venue: Venue
  schedule: PlacedSchedule
  pair: Pair
  indexes: readonly number[]
}

/** Every term of the parts that are about to be signed. */
export function RemainingParts({ venue, schedule, pair, indexes }: RemainingPartsProps) {
  const { start, intervalSeconds, parts, partSellAmount, partBuyAmount, receiver } = schedule
  const { sellToken, buyToken } = pair
  if (indexes.length === 0) return <Notice>{twapText('noneLeft')}</Notice>
  const count = BigInt(indexes.length)
  const opening = (index: number) => formatFullDate(start + index * intervalSeconds)
  return (
    <>
      <Facts>
        <ExactAmountFact label={twapText('theseSell')} atoms={partSellAmount * count} token={sellToken} />
        <ExactAmountFact label={twapText('forAtLeast')} atoms={partBuyAmount * count} token={buyToken} />
        <PriceFact
          label={twapText('worstPrice')}
          exchange={{ ...pair, sellAmount: partSellAmount, buyAmount: partBuyAmount }}
        />
        {[sellToken, buyToken]
          .filter(({ origin }) => origin !== 'core')
          .map(({ symbol, address }) => (
            <Fact key={address} label={twapText('tokenContract', { symbol })}>
              <span className="address">{address}</span>
            </Fact>
          ))}
        <AddressFact label={commonText('recipient')} address={receiver} />
        <PartnerFeeFact venue={venue} />
        {indexes.map((index) => (
          <Fact key={index} label={twapText('partRuns', { number: index + 1, count: parts })}>
            {twapText('window', { from: opening(index), to: opening(index + 1) })}
          </Fact>
        ))}
      </Facts>
      <Notice>{twapText('checkTerms')}</Notice>
    </>
  )
}
