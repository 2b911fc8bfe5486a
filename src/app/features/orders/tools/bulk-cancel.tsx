import './tools.css'
import { useState } from 'react'
import { formatList } from '../../../../messages/format-list.ts'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import { getOrderType, isSignedByOwner } from '../../../../trading/order/order-state.ts'
import { uidBatches } from '../../../../trading/orderbook/client.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { getPairKey } from '../../../../trading/orders/order-filter.ts'
import type { Hex } from '../../../../trading/schemas.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { onChainCancellation } from '../../../../trading/wallet/cancel-on-chain.ts'
import { transact } from '../../../../trading/wallet/transactions.ts'
import type { Signer } from '../../../../trading/wallet/wallet.ts'
import { noteCancellation } from '../../../state/cancellations.ts'
import { cancelSigned } from '../../../state/cancelling.ts'
import { useAccountKind } from '../../../state/queries/use-account.ts'
import { useWalletRunner } from '../../../state/use-wallet-runner.ts'
import { ActionStatus } from '../../../ui/action-status.tsx'
import { Button } from '../../../ui/button.tsx'
import { Checkbox } from '../../../ui/checkbox.tsx'
import { Dialog } from '../../../ui/dialog.tsx'
import { Notice } from '../../../ui/notice.tsx'
import { OrderSummary } from '../../../ui/order-summary.tsx'
import { usePairs } from './use-pairs.ts'

interface BulkCancelProps {
  venue: Venue
  open: PlacedOrder[]
  isComplete: boolean
  onClose(): void
}

export default function BulkCancel({ venue, open, isComplete, onClose }: BulkCancelProps) {
  /** Absent while all are chosen, so that older orders join as they are read. */
  const [picked, setPicked] = useState<ReadonlySet<Hex>>()
  const [isOnChain, setIsOnChain] = useState(false)
  const action = useWalletRunner(venue, { stopsOnClose: true })
  const isBatched = useAccountKind(venue).data?.canBatch
  const pairs = usePairs(venue, open)

  const chosen = open.filter(({ uid }) => picked?.has(uid) ?? true)
  const isSigned = (order: PlacedOrder) => !isOnChain && isSignedByOwner(order)
  const signed = getUids(chosen.filter(isSigned))
  const sent = chosen.filter((order) => !isSigned(order))
  const transactions = isBatched && sent.length > 0 ? [sent] : sent.map((order) => [order])

  async function cancel(signer: Signer) {
    await cancelSigned(signer, signed)
    for (const orders of transactions) {
      await transact(
        signer,
        orders.map((order) => onChainCancellation(venue, order)),
      )
      noteCancellation(getUids(orders), 'final')
    }
    onClose()
  }

  function toggle(uid: Hex) {
    const next = new Set(getUids(chosen))
    if (!next.delete(uid)) next.add(uid)
    setPicked(next)
  }

  const chip = (key: string, name: string, orders: PlacedOrder[]) => (
    <Button
      key={key}
      look="chip"
      aria-pressed={getUids(orders).join() === getUids(chosen).join()}
      onClick={() => setPicked(orders === open ? undefined : new Set(getUids(orders)))}
    >
      {name}
    </Button>
  )

  const footer = (
    <>
      <ActionStatus action={action} />
      <Button
        look="primary"
        aria-disabled={action.isPending || chosen.length === 0}
        onClick={() => chosen.length > 0 && action.run(cancel)}
      >
        {orderToolsText('cancelChosen', { count: chosen.length })}
      </Button>
      {chosen.length > 0 && (
        <p className="form-prompt">{formatPrompts(uidBatches(signed).length, transactions.length)}</p>
      )}
    </>
  )

  return (
    <Dialog title={orderToolsText('cancelTitle')} onClose={onClose} footer={footer}>
      <div className="row">
        {chip('all', orderToolsText('all'), open)}
        {pairs.length > 1 &&
          pairs.map(([key, name]) =>
            chip(
              key,
              name,
              open.filter((order) => getPairKey(order) === key),
            ),
          )}
        {chip('none', orderToolsText('none'), [])}
      </div>
      {!isComplete && <Notice tone="warning">{orderToolsText('moreMayJoin')}</Notice>}
      {open.some(isSignedByOwner) && (
        <Checkbox checked={isOnChain} onChange={setIsOnChain}>
          <span className="choice-text">
            {orderToolsText('cancelOnChain')}
            <small>{orderToolsText('aboutOnChain')}</small>
          </span>
        </Checkbox>
      )}
      {sent.some((order) => getOrderType(order) === 'twap') && <Notice>{orderToolsText('onlyListedParts')}</Notice>}
      <ul className="order-choices" aria-label={orderToolsText('choices')}>
        {open.map((order) => (
          <li key={order.uid}>
            <Checkbox checked={picked?.has(order.uid) ?? true} onChange={() => toggle(order.uid)}>
              <OrderSummary venue={venue} order={order} />
            </Checkbox>
          </li>
        ))}
      </ul>
    </Dialog>
  )
}

function getUids(orders: readonly PlacedOrder[]): Hex[] {
  return orders.map(({ uid }) => uid)
}

function formatPrompts(signatures: number, transactions: number): string {
  const prompts = [
    signatures > 0 && orderToolsText('signatures', { count: signatures }),
    transactions > 0 && orderToolsText('transactions', { count: transactions }),
  ].filter((prompt) => prompt !== false)
  return orderToolsText('prompts', { prompts: formatList(prompts) })
}
