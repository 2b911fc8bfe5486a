import { useMutation } from '@tanstack/react-query'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Venue } from '../../../trading/venue.ts'
import { cancelBySignature, cancelOnChain, cancelsBySignature } from '../../../trading/wallet/cancel.ts'
import { refreshHoldings, refreshOrders } from '../../state/queries/query-client.ts'
import { useWallet } from '../../state/use-wallet.ts'

export function useCancel(venue: Venue, order: PlacedOrder) {
  const wallet = useWallet()
  return useMutation({
    async mutationFn() {
      if (!wallet) return
      const signer = { venue, wallet, signal: new AbortController().signal }
      await (cancelsBySignature(order) ? cancelBySignature(signer, [order.uid]) : cancelOnChain(signer, order))
    },
    onSettled() {
      void refreshHoldings()
      void refreshOrders()
    },
  })
}
