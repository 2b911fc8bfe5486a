import './practice.css'
import { useId } from 'react'
import { practiceText } from '../../../messages/practice.ts'
import { useVenue } from '../../state/use-venue.ts'
import { PriceControl } from './price-control.tsx'
import { anchorScroll } from './scroll-anchor.ts'
import { SolverControl } from './solver-control.tsx'
import { TimeControl } from './time-control.tsx'

export default function PracticePanel() {
  const titleId = useId()
  const venue = useVenue()
  return (
    <section
      key={venue.network.id}
      className="card practice-panel"
      aria-labelledby={titleId}
      onPointerMove={({ currentTarget }) => anchorScroll(currentTarget)}
    >
      <h2 id={titleId}>{practiceText('controls')}</h2>
      <PriceControl venue={venue} />
      <SolverControl chainId={venue.network.id} />
      <TimeControl venue={venue} />
    </section>
  )
}
