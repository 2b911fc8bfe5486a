import { orderFactsText } from '../../messages/order-facts.ts'
import type { Plan } from '../../trading/plan/plan-orders.ts'
import { saveBatching } from '../state/batching.ts'
import { useOwner } from '../state/use-owner.ts'
import { useVenue } from '../state/use-venue.ts'
import { Checkbox } from './checkbox.tsx'

/** Lets the person choose one batch over separate steps, where that is theirs to choose. */
export function BatchOffer({ offer, disabled }: { offer: Plan['batchOffer']; disabled?: boolean }) {
  const venue = useVenue()
  const owner = useOwner()
  if (!offer || !owner) return null
  const choose = (isTaken: boolean) => saveBatching(venue, owner, isTaken ? 'chosen' : 'refused')
  return (
    <Checkbox checked={offer.isTaken} disabled={disabled} onChange={choose}>
      <span>
        {orderFactsText('batch')}
        <br />
        <span className="muted">{orderFactsText(offer.reason === 'upgrade' ? 'batchUpgrade' : 'batchAgain')}</span>
      </span>
    </Checkbox>
  )
}
