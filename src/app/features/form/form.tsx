import './form.css'
import type { FormEvent } from 'react'
import { reviewOpen, walletDialogOpen } from '../../state/dialogs.ts'
import { hasDoubts } from '../../state/route.ts'
import { editForm } from '../../state/route-actions.ts'
import { useStore } from '../../state/store.ts'
import type { Obstacle } from '../../state/trade-form/obstacle.ts'
import { foreignFields } from '../../state/trade-form/resolve-proposal.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Icon } from '../../ui/icon.tsx'
import { Notice } from '../../ui/notice.tsx'
import { AmountPanel } from './amount-panel.tsx'
import { flip } from './edits.ts'
import { FormNotices } from './form-notices.tsx'
import { NetworkPicker } from './network-picker.tsx'
import { OrderSettings } from './order-settings.tsx'
import { QuoteSummary } from './quote-summary.tsx'

/** Review can wait for a quote and offer to connect a wallet. The rest is for the form to settle. */
const ALLOWS_REVIEW: Record<Obstacle['kind'], boolean> = { waiting: true, wallet: true, missing: false, refused: false }

export function Form() {
  const form = useTradeForm()
  const { obstacle, route } = form
  const isReviewing = useStore(reviewOpen)
  const canReview = (!obstacle || ALLOWS_REVIEW[obstacle.kind]) && !hasDoubts(route)

  function onSubmit(event: FormEvent) {
    event.preventDefault()
    reviewOpen.set(true)
  }

  return (
    <section className="card trade-form" aria-label="Trade">
      <div className="form-head">
        <h2>Swap</h2>
        <NetworkPicker />
      </div>
      {/* Empty, so that Enter submits from the amount fields but not from the dialogs rendered beside them. */}
      <form id="trade-form" hidden onSubmit={onSubmit} />
      <div className="amount-panels">
        <AmountPanel side="sell" />
        <button type="button" className="flip" aria-label="Flip the two tokens" onClick={() => flip(form)}>
          <Icon name="flip" />
        </button>
        <AmountPanel side="buy" />
      </div>
      <QuoteSummary />
      <OrderSettings />
      <FormNotices isReviewing={isReviewing} />
      <div id="form-status" role="status">
        {obstacle && !isReviewing && <ObstacleText obstacle={obstacle} />}
      </div>
      <button type="submit" form="trade-form" id="review-order" className="button primary" disabled={!canReview}>
        Review order
      </button>
    </section>
  )
}

function ObstacleText({ obstacle }: { obstacle: Obstacle }) {
  const { route, proposal } = useTradeForm()
  if (obstacle.kind === 'refused') {
    const [foreign] = foreignFields(route)
    const removal =
      foreign &&
      (foreign in route.options ? { options: { [foreign]: undefined } } : { draft: { [foreign]: undefined } })
    return (
      <Notice tone="danger">
        <p>{obstacle.message}</p>
        {removal && (
          <button type="button" className="link-button" onClick={() => editForm(removal)}>
            Remove it
          </button>
        )}
      </Notice>
    )
  }
  return (
    <p className="form-prompt">
      {obstacle.message}{' '}
      {obstacle.kind === 'wallet' && !proposal && (
        <button type="button" className="link-button" onClick={() => walletDialogOpen.set(true)}>
          Choose a wallet
        </button>
      )}
    </p>
  )
}
