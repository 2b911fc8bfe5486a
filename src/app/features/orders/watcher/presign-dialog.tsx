import '../page/order-page.css'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import { tradingText } from '../../../../messages/trading.ts'
import { describeExchange } from '../../../../trading/order/describe.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { presign } from '../../../../trading/orders/order-actions.ts'
import type { Pair } from '../../../../trading/trade.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { useWalletRunner } from '../../../state/use-wallet-runner.ts'
import { ActionStatus } from '../../../ui/action-status.tsx'
import { Button } from '../../../ui/button.tsx'
import { Dialog } from '../../../ui/dialog.tsx'
import { Figures } from '../../../ui/figures.tsx'
import { Notice } from '../../../ui/notice.tsx'
import { getOrderLink } from '../orders-state.ts'
import { AppDataFacts } from '../page/app-data-facts.tsx'
import { Terms } from '../page/terms.tsx'

interface PresignDialogProps {
  venue: Venue
  order: PlacedOrder
  pair: Pair
  onClose(): void
}

/** Review of an unsigned order, whose terms come from the orderbook rather than from the form. */
export function PresignDialog({ venue, order, pair, onClose }: PresignDialogProps) {
  const action = useWalletRunner(venue, { stopsOnClose: true })

  const footer = (
    <>
      <ActionStatus action={action} />
      <Button
        look="primary"
        aria-disabled={action.isPending}
        onClick={({ detail }) => detail <= 1 && action.run((signer) => presign(signer, order).then(onClose))}
      >
        {orderToolsText('confirm')}
      </Button>
    </>
  )
  return (
    <Dialog title={orderToolsText('presign')} onClose={onClose} footer={footer}>
      <div className="stack order-page">
        <p className="review-sentence">
          <Figures>{tradingText.format(describeExchange({ ...order, ...pair }))}</Figures>
        </p>
        <Notice tone="warning">{orderToolsText('presignWarning')}</Notice>
        <Terms order={order} pair={pair} link={getOrderLink(venue.network.id, order.uid)} />
        <AppDataFacts order={order} />
      </div>
    </Dialog>
  )
}
