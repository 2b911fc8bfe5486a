import './bridge-review.css'
import { exactAmount } from '../../../market/amounts.ts'
import { networkById } from '../../../market/networks.ts'
import { bridgeReviewText as text } from '../../../messages/bridge-review.ts'
import { roundDuration } from '../../../trading/durations.ts'
import type { OrderTerms } from '../../../trading/order/order.ts'
import { Figures } from '../../ui/figures.tsx'
import { formatDate } from '../../ui/format-date.ts'
import { RichText } from '../../ui/rich-text.tsx'

/** What review adds across networks: who answers for each leg, and why the wallet shows something else. */
export default function BridgeReview({ terms }: { terms?: OrderTerms }) {
  if (!terms?.bridge?.deposit) return null
  const { buyToken: intermediate, buyAmount } = terms
  const { buyToken, minBuyAmount, refundFee, seconds, deposit } = terms.bridge
  const { symbol } = intermediate
  const from = networkById(intermediate.chainId).name
  const to = networkById(buyToken.chainId).name
  const address = <span className="address">{deposit.address}</span>
  return (
    <dl className="bridge-terms">
      <dt>{text('guaranteed')}</dt>
      <dd>
        <Figures>{text('guarantee', { deposit: exactAmount(buyAmount, intermediate), from })}</Figures>
      </dd>
      <dt>{text('promised')}</dt>
      <dd>
        <Figures>{text('promise', { least: exactAmount(minBuyAmount, buyToken), to })}</Figures>{' '}
        {!!seconds && text('pace', { duration: roundDuration(seconds) })}
      </dd>
      <dt>{text('refund')}</dt>
      <dd>
        {text('refundTerms', { symbol, from, date: formatDate(deposit.deadline) })}{' '}
        {!!refundFee && text('refundFee', { fee: exactAmount(refundFee, intermediate) })}
      </dd>
      <dt>{text('walletShows')}</dt>
      <dd>
        <RichText>{text.rich('deposit', { symbol, from, address })}</RichText>
      </dd>
    </dl>
  )
}
