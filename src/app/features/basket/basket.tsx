import './basket.css'
import { type ComponentType, type FormEvent, Suspense, useLayoutEffect, useState } from 'react'
import { basketText } from '../../../messages/basket.ts'
import { formText } from '../../../messages/form.ts'
import { reviewText } from '../../../messages/review.ts'
import { reviewOpen, walletDialogOpen } from '../../state/dialogs.ts'
import { formQuestion } from '../../state/form-question.ts'
import { usePortfolio } from '../../state/queries/use-portfolio.ts'
import { useRoute } from '../../state/route.ts'
import { useStore } from '../../state/store.ts'
import { useVenue } from '../../state/use-venue.ts'
import { Button, LinkButton } from '../../ui/button.tsx'
import { focusField } from '../../ui/focus-field.ts'
import HeldTokens from '../../ui/held-tokens.tsx'
import { Notice } from '../../ui/notice.tsx'
import { BasketReview, type ScheduleReviewProps } from './basket-review.tsx'
import { BasketTotal } from './basket-total.tsx'
import { type BasketRoute, chooseToken } from './edits.ts'
import { HoldingRow } from './holding-row.tsx'
import { NetworkSelect } from './network-select.tsx'
import { OrderRow } from './order-row.tsx'
import { findSaleOfAll } from './prepare-basket.ts'
import { refreshQuotes } from './recheck.ts'
import { RowToken, type TokenPickerProps } from './row-token.tsx'
import { SentRow } from './sent-row.tsx'
import { type Portfolio, useBasket } from './use-basket.ts'

/** Parts of other features, which the shell lends. */
interface BasketProps {
  TokenPicker: ComponentType<TokenPickerProps>
  ScheduleReview: ComponentType<ScheduleReviewProps>
}

/** Several orders as rows, or a sale of everything as a checklist. It stands in for the form. */
export default function Basket(props: BasketProps) {
  const route = useRoute()
  // It may render once more after the route has left it.
  if (!route.orders) return null
  const Card = findSaleOfAll(route.orders) ? Checklist : BasketCard
  return <Card {...props} route={route as BasketRoute} />
}

function Checklist(props: BasketProps & { route: BasketRoute }) {
  return <BasketCard {...props} portfolio={usePortfolio(useVenue())} />
}

function BasketCard({
  route,
  portfolio,
  TokenPicker,
  ScheduleReview,
}: BasketProps & { route: BasketRoute; portfolio?: Portfolio }) {
  const isReviewing = useStore(reviewOpen)
  const [isPlacing, setIsPlacing] = useState(false)
  const basket = useBasket(route, { portfolio, isPlacing })
  const { rows, planned, saleOfAll, obstacle } = basket
  const unpaid = rows.find(({ draft, sent }) => !sent && !draft.sellToken)
  const canReview = obstacle?.kind !== 'missing' && obstacle?.kind !== 'refused'
  const question = canReview
    ? undefined
    : obstacle?.kind === 'refused'
      ? reviewText('needsChanging')
      : obstacle?.message
  useLayoutEffect(() => formQuestion.set(question ? { text: question, goTo } : undefined), [question])

  function onSubmit(event: FormEvent) {
    event.preventDefault()
    reviewOpen.set(true)
  }

  return (
    <section className="card basket" aria-labelledby="basket-title">
      <div className="row">
        <h2 id="basket-title">
          {saleOfAll
            ? basketText(saleOfAll.underUsd ? 'dustTitle' : 'allTitle')
            : basketText('title', { count: rows.length })}
        </h2>
        {saleOfAll && (
          <RowToken
            side="buy"
            rowKey="0"
            name={saleOfAll.buyToken}
            token={planned[0]?.tokens.buy}
            TokenPicker={TokenPicker}
          />
        )}
        <NetworkSelect basket={basket} />
      </div>
      <form id="trade-form" hidden onSubmit={onSubmit} />
      <ol className="stack basket-rows">
        {rows.map((row, index) => {
          if (row.sent) return <SentRow key={row.key} sent={row.sent} />
          if (row.holding) return <HoldingRow key={row.key} row={row} holding={row.holding} />
          return <OrderRow key={row.key} row={row} number={index + 1} basket={basket} TokenPicker={TokenPicker} />
        })}
      </ol>
      {unpaid && basket.owner && (
        <HeldTokens
          venue={basket.venue}
          buyToken={unpaid.order?.tokens.buy}
          onChoose={(token) => {
            chooseToken(token, { key: unpaid.key, side: 'sell', chain: basket.venue.network.slug })
            focusField('review-order')
          }}
        />
      )}
      {portfolio?.hasFailed && <Notice tone="warning">{basketText('holdingsFailed')}</Notice>}
      <BasketTotal orders={basket.plan?.orders} />
      <div id="form-status" role="status" tabIndex={-1}>
        {!isReviewing && obstacle?.kind === 'refused' && <Notice tone="danger">{obstacle.message}</Notice>}
        {!isReviewing && obstacle && obstacle.kind !== 'refused' && <p className="form-prompt">{obstacle.message}</p>}
      </div>
      {obstacle?.kind === 'wallet' && !basket.plan ? (
        <Button look="primary" onClick={() => walletDialogOpen.set(true)}>
          {formText('chooseWallet')}
        </Button>
      ) : (
        <button type="submit" form="trade-form" id="review-order" className="button primary" disabled={!canReview}>
          {basketText(rows.some(({ sent }) => sent) ? 'reviewRest' : 'review', { count: planned.length })}
        </button>
      )}
      {obstacle?.kind !== 'waiting' && rows.some(({ order, leftOut }) => order?.quoteRequest || leftOut) && (
        <LinkButton onClick={refreshQuotes}>{basketText('refresh')}</LinkButton>
      )}
      <Suspense>
        {isReviewing && <BasketReview basket={basket} onPlacing={setIsPlacing} ScheduleReview={ScheduleReview} />}
      </Suspense>
    </section>
  )
}

function goTo(): void {
  const gap = document.querySelector<HTMLElement>('.basket [data-empty]') ?? document.getElementById('form-status')
  gap?.focus()
}
