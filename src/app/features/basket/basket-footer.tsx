import { basketText } from '../../../messages/basket.ts'
import { explain } from '../../../messages/explain.ts'
import { reviewText } from '../../../messages/review.ts'
import { openPrompts } from '../../state/open-prompts.ts'
import { useStore } from '../../state/store.ts'
import { Button } from '../../ui/button.tsx'
import { ConfirmButton } from '../../ui/confirm-button.tsx'
import { ErrorNotice, Notice } from '../../ui/notice.tsx'
import { QuoteMoved } from './recheck.ts'
import type { Basket } from './use-basket.ts'
import type { useBasketReview } from './use-basket-review.ts'

interface BasketFooterProps {
  basket: Basket
  review: ReturnType<typeof useBasketReview>
  areGuardsMet: boolean
}

/** Whatever stands between the orders and Confirm. */
export function BasketFooter({ basket: { rows, obstacle }, review, areGuardsMet }: BasketFooterProps) {
  const { progress, error, orders } = review
  const hasOpenPrompt = useStore(openPrompts) > 0
  const sent = rows.filter((row) => row.sent)
  const failure = error && (error instanceof QuoteMoved ? basketText('quoteMoved') : explain(error))

  function renderStatus() {
    if (progress) {
      const done = orders.filter(({ key }) => sent.some((row) => row.key === key)).length
      const status = reviewText(hasOpenPrompt ? 'answerWallet' : 'working')
      return <p className="form-prompt">{basketText('placing', { done, count: orders.length, status })}</p>
    }
    if (obstacle?.kind === 'refused') return <Notice tone="danger">{obstacle.message}</Notice>
    if (obstacle) return <p className="form-prompt">{obstacle.message}</p>
    return (
      review.hasChanged && (
        <Notice tone="warning">
          <p>{basketText('termsChanged')}</p>
          <Button onClick={review.acceptChanges}>{basketText('acceptTerms')}</Button>
        </Notice>
      )
    )
  }

  return (
    <>
      <div role="status">{renderStatus()}</div>
      <ErrorNotice>{failure && basketText('stopped', { failure, sent: sent.length })}</ErrorNotice>
      {!progress && hasOpenPrompt && <Notice tone="warning">{reviewText('earlierPrompt')}</Notice>}
      <ConfirmButton
        needsWallet={obstacle?.kind === 'wallet'}
        isReady={review.isReady}
        areGuardsMet={areGuardsMet}
        onConfirm={review.confirm}
      />
    </>
  )
}
