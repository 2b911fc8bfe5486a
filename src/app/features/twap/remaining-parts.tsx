import { exactAmount, formatBps } from '../../../market/amounts.ts'
import { tradingText } from '../../../messages/trading.ts'
import { describeRate } from '../../../trading/order/describe.ts'
import type { Pair } from '../../../trading/trade.ts'
import type { PlacedSchedule } from '../../../trading/twap/placed-schedule.ts'
import type { Venue } from '../../../trading/venue.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'
import { formatFullDate } from './format-date.ts'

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
  if (indexes.length === 0) return <Notice>No part is left to sign.</Notice>
  const count = BigInt(indexes.length)
  const opening = (index: number) => formatFullDate(start + index * intervalSeconds)
  return (
    <>
      <Facts>
        <Fact label="These parts sell">
          <Figures>{exactAmount(partSellAmount * count, sellToken)}</Figures>
        </Fact>
        <Fact label="For at least">
          <Figures>{exactAmount(partBuyAmount * count, buyToken)}</Figures>
        </Fact>
        <Fact label="Worst price">
          {tradingText.format(describeRate({ ...pair, sellAmount: partSellAmount, buyAmount: partBuyAmount }))}
        </Fact>
        {[sellToken, buyToken]
          .filter(({ origin }) => origin !== 'core')
          .map(({ symbol, address }) => (
            <Fact key={address} label={`${symbol} contract`}>
              <span className="address">{address}</span>
            </Fact>
          ))}
        <Fact label="Recipient">
          <span className="address">{receiver}</span>
        </Fact>
        {venue.partnerFee && (
          <Fact label={`This site’s ${formatBps(venue.partnerFee.volumeBps)} fee goes to`}>
            <span className="address">{venue.partnerFee.recipient}</span>
          </Fact>
        )}
        {indexes.map((index) => (
          <Fact key={index} label={`Part ${index + 1} of ${parts} runs`}>
            {`${opening(index)} to ${opening(index + 1)}`}
          </Fact>
        ))}
      </Facts>
      <Notice>
        Each part fills whole or not at all. These terms are the orderbook’s copy of the parts that you signed, so check
        them.
      </Notice>
    </>
  )
}
