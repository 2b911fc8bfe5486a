import { useId } from 'react'
import { networksText } from '../../../messages/networks.ts'
import type { Venue } from '../../../trading/venue.ts'
import { usePlacements } from '../../state/queries/use-placements.ts'
import { PlacementLinks, UnreadOrders } from '../../ui/placements.tsx'

/** `outstanding` orders have filled, and their money is with a bridge. */
export default function OpenElsewhere({ venues, outstanding }: { venues: Venue[]; outstanding: string[] }) {
  const titleId = useId()
  const networks = usePlacements(venues)
  const open = networks.flatMap(({ placements }) =>
    placements.filter(({ isOpen, order }) => isOpen || (order && outstanding.includes(order.uid))),
  )
  if (open.length === 0) return <UnreadOrders networks={networks} />
  return (
    <section className="open-elsewhere" aria-labelledby={titleId}>
      <h3 id={titleId}>{networksText('elsewhere')}</h3>
      <PlacementLinks placements={open.sort((a, b) => b.placedAt - a.placedAt)} />
      <UnreadOrders networks={networks} />
    </section>
  )
}
