import { isWrap } from '../../../trading/order/proposal.ts'
import { findForeignFields } from '../../../trading/plan/order-types.ts'
import type { FormObstacle } from '../../state/trade-form/use-trade-form.ts'
import { LinkButton } from '../../ui/button.tsx'
import './form.css'
import { type FormEvent, type ReactNode, Suspense } from 'react'
import type { OrderType } from '../../../intent/draft.ts'
import { formText } from '../../../messages/form.ts'
import { reviewOpen, walletDialogOpen } from '../../state/dialogs.ts'
import { type FieldName, hasDoubts } from '../../state/route.ts'
import { editForm } from '../../state/route-actions.ts'
import { useStore } from '../../state/store.ts'
import { removeFields } from '../../state/trade-form/remove-fields.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Icon } from '../../ui/icon.tsx'
import { Notice } from '../../ui/notice.tsx'
import { AmountPanel } from './amount-panel.tsx'
import { flip } from './edits.ts'
import { FormNotices } from './form-notices.tsx'
import { NetworkPicker } from './network-picker.tsx'
import { NumberQuestion } from './number-question.tsx'
import { OrderSettings } from './order-settings.tsx'
import { OrderTabs } from './order-tabs.tsx'
import { QuoteSummary } from './quote-summary.tsx'

/** Review can wait for a quote and offer to connect a wallet. The rest is for the form to settle. */
const ALLOWS_REVIEW: Record<FormObstacle['kind'], boolean> = {
  waiting: true,
  wallet: true,
  missing: false,
  refused: false,
}

interface FormProps {
  /** The controls that an order type adds. */
  panels: Partial<Record<OrderType, ReactNode>>
  /** Shown under Settings. */
  advanced: ReactNode
}

export function Form({ panels, advanced }: FormProps) {
  const form = useTradeForm()
  const { obstacle, route } = form
  const isReviewing = useStore(reviewOpen)
  const isWrapping = !!form.proposal && isWrap(form.proposal)
  const canReview = (!obstacle || ALLOWS_REVIEW[obstacle.kind]) && !hasDoubts(route)

  function onSubmit(event: FormEvent) {
    event.preventDefault()
    reviewOpen.set(true)
  }

  return (
    <section className="card trade-form" aria-label={formText('trade')}>
      <div className="spread form-head">
        <OrderTabs />
        <NetworkPicker />
      </div>
      {/* Empty, so that Enter submits from the amount fields but not from the dialogs rendered beside them. */}
      <form id="trade-form" hidden onSubmit={onSubmit} />
      <div id="order-panel" className="stack" role="tabpanel" aria-labelledby={`${route.draft.type}-tab`}>
        <div className="amount-panels">
          <AmountPanel side="sell" />
          <button type="button" className="flip" aria-label={formText('flip')} onClick={() => flip(form)}>
            <Icon name="flip" />
          </button>
          <AmountPanel side="buy" />
        </div>
        <Suspense fallback={<div className="skeleton panel-skeleton" />}>{panels[route.draft.type]}</Suspense>
      </div>
      {isWrapping && <p className="form-prompt">{formText('wrapping')}</p>}
      {!isWrapping && route.draft.type !== 'limit' && <QuoteSummary />}
      {!isWrapping && <OrderSettings />}
      {advanced}
      <FormNotices isReviewing={isReviewing} />
      <div id="form-status" role="status" tabIndex={-1}>
        {obstacle && !isReviewing && <ObstacleText obstacle={obstacle} />}
      </div>
      <button type="submit" form="trade-form" id="review-order" className="button primary" disabled={!canReview}>
        {formText('review')}
      </button>
    </section>
  )
}

function ObstacleText({ obstacle }: { obstacle: FormObstacle }) {
  const { route, proposal } = useTradeForm()
  const [field, mistyped] = Object.entries(route.typed).find(([, { error }]) => error) ?? []
  if (mistyped?.readings) return <NumberQuestion field={field as FieldName} typed={mistyped} />
  if (obstacle.kind === 'refused') {
    const [foreign] = findForeignFields({ ...route.draft, ...route.options })
    return (
      <Notice tone="danger">
        <p>{obstacle.message}</p>
        {foreign && (
          <LinkButton onClick={() => editForm(removeFields([foreign]))}>{formText('removeField')}</LinkButton>
        )}
      </Notice>
    )
  }
  return (
    <p className="form-prompt">
      {obstacle.message}{' '}
      {obstacle.kind === 'wallet' && !proposal && (
        <LinkButton onClick={() => walletDialogOpen.set(true)}>{formText('chooseWallet')}</LinkButton>
      )}
    </p>
  )
}
