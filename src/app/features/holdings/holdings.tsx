import { lazy } from 'react'
import { ordersText } from '../../../messages/orders.ts'
import { useOwner } from '../../state/use-owner.ts'
import { Disclosure } from '../../ui/disclosure.tsx'
import { OnDemand } from '../../ui/on-demand.tsx'

const Portfolio = lazy(() => import('../../ui/portfolio.tsx'))

/** Closed until asked for, because it takes a look at every network. */
export function Holdings() {
  if (!useOwner()) return null
  return (
    <section className="card" aria-label={ordersText('holdings')}>
      <Disclosure title={ordersText('holdings')} summary={ordersText('holdingsHint')}>
        <OnDemand>
          <Portfolio />
        </OnDemand>
      </Disclosure>
    </section>
  )
}
