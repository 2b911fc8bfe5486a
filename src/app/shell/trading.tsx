import { lazy, Suspense, useEffect, useLayoutEffect } from 'react'
import { Form } from '../features/form/form.tsx'
import { TokenPicker } from '../features/form/token-picker.tsx'
import { Advanced } from '../features/order-hooks/advanced.tsx'
import { ReviewDialog } from '../features/review/review-dialog.tsx'
import { reviewOpen } from '../state/dialogs.ts'
import { formQuestion } from '../state/form-question.ts'
import { useRoute } from '../state/route.ts'
import { useStore } from '../state/store.ts'
import { openQuestion } from '../state/trade-form/open-question.ts'
import { TradeFormContext, usePreparedForm } from '../state/trade-form/use-trade-form.ts'
import { keepFocusInPlace } from './keep-focus.ts'

const Basket = lazy(() => import('../features/basket/basket.tsx'))
const LimitPanel = lazy(() => import('../features/limit/limit-panel.tsx'))
const PriceField = lazy(() => import('../features/limit/price-field.tsx'))
const TwapPanel = lazy(() => import('../features/twap/twap-panel.tsx'))
const ScheduleReview = lazy(() => import('../features/twap/schedule-review.tsx'))

export function Trading() {
  const isBasket = !!useRoute().orders
  useEffect(() => keepFocusInPlace(document.body), [])
  if (!isBasket) return <OneOrder />
  return (
    <Suspense fallback={<div className="card form-skeleton" />}>
      <Basket TokenPicker={TokenPicker} ScheduleReview={ScheduleReview} />
    </Suspense>
  )
}

/** One form and one review for every order type. Each type adds only its own controls, loaded when first used. */
function OneOrder() {
  const isReviewing = useStore(reviewOpen)
  const form = usePreparedForm()
  useLayoutEffect(() => formQuestion.set(openQuestion(form)), [form])
  return (
    <TradeFormContext value={form}>
      <Form
        panels={{ limit: <LimitPanel />, twap: <TwapPanel priceField={<PriceField />} /> }}
        advanced={<Advanced />}
      />
      {/* Around the whole dialog, so that nothing can be confirmed while a part of it is still loading. */}
      <Suspense>{isReviewing && <ReviewDialog ScheduleReview={ScheduleReview} />}</Suspense>
    </TradeFormContext>
  )
}
