import type { MouseEvent } from 'react'
import { reviewText } from '../../messages/review.ts'
import { walletDialogOpen } from '../state/dialogs.ts'
import { Button } from './button.tsx'

interface ConfirmButtonProps {
  needsWallet: boolean
  /** Apart from the guards' answers. */
  isReady: boolean
  areGuardsMet: boolean
  onConfirm(): void
}

/** The last click before the wallet. While a guard is unanswered, it leads there. */
export function ConfirmButton({ needsWallet, isReady, areGuardsMet, onConfirm }: ConfirmButtonProps) {
  const canConfirm = isReady && areGuardsMet

  function onClick(event: MouseEvent) {
    if (!areGuardsMet) event.currentTarget.closest('dialog')?.querySelector<HTMLElement>('input:not(:checked)')?.focus()
    // A later click is the second half of a double click on whatever was here before.
    if (event.detail <= 1 && canConfirm) onConfirm()
  }

  return needsWallet ? (
    <Button look="primary" onClick={() => walletDialogOpen.set(true)}>
      {reviewText('connect')}
    </Button>
  ) : (
    <Button look="primary" aria-disabled={!canConfirm} onClick={onClick}>
      {reviewText('confirm')}
    </Button>
  )
}
