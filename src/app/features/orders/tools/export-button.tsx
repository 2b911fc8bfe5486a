import { useMutation } from '@tanstack/react-query'
import { explain } from '../../../../messages/explain.ts'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import { tradingText } from '../../../../messages/trading.ts'
import type { BridgedOrder } from '../../../../trading/bridge/progress.ts'
import { readBridging } from '../../../../trading/bridge/read-bridging.ts'
import type { PlacedOrder } from '../../../../trading/orderbook/replies.ts'
import { formatOrdersCsv } from '../../../../trading/orders/format-orders-csv.ts'
import { readOrderTokens } from '../../../../trading/orders/order-tokens.ts'
import type { Venue } from '../../../../trading/venue.ts'
import { queryClient } from '../../../state/queries/query-client.ts'
import { crossingQuery } from '../../../state/queries/use-crossing.ts'
import { createTokenReader } from '../../../state/queries/use-pair.ts'
import { toast } from '../../../state/toasts.ts'
import { Button } from '../../../ui/button.tsx'

/** Long enough for a browser that first asks where to save. */
const DOWNLOAD_MS = 60_000

export function ExportButton({ venue, orders, disabled }: { venue: Venue; orders: PlacedOrder[]; disabled?: boolean }) {
  const { mutate, isPending } = useMutation({
    async mutationFn() {
      const tokens = await readOrderTokens(venue, orders, createTokenReader(venue))
      const crossings = await readCrossings(venue, orders)
      const csv = formatOrdersCsv(orders, { network: venue.network, tokens, crossings, format: tradingText.format })
      const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv;charset=utf-8' }))
      const download = `plainswap-orders-${venue.network.slug}.csv`
      Object.assign(document.createElement('a'), { href, download }).click()
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS)
    },
    onError: (error) => toast(orderToolsText('notExported', { reason: explain(error) })),
  })
  return (
    <Button disabled={disabled} onClick={() => isPending || mutate()}>
      {orderToolsText('export')}
    </Button>
  )
}

/** One at a time, since each may ask the orderbook too. */
async function readCrossings(venue: Venue, orders: readonly PlacedOrder[]) {
  const crossings = new Map<PlacedOrder['uid'], BridgedOrder>()
  for (const order of orders.filter(readBridging)) {
    crossings.set(order.uid, await queryClient.fetchQuery({ ...crossingQuery(venue, order), retry: false }))
  }
  return crossings
}
