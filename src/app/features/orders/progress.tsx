import { useQuery } from '@tanstack/react-query'
import { ordersText } from '../../../messages/orders.ts'
import { tradingText } from '../../../messages/trading.ts'
import { describeStep } from '../../../trading/order/describe-step.ts'
import type { Hex } from '../../../trading/schemas.ts'
import type { Venue } from '../../../trading/venue.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { refreshOrders } from '../../state/queries/query-client.ts'
import { useStore } from '../../state/store.ts'
import { StepList } from '../../ui/step-list.tsx'

/** Most swaps are over within the first few looks, which are as frequent as CoW allows. */
const POLL = { quickLooks: 4, quickMs: 2_000, laterMs: 10_000 }

interface ProgressProps {
  venue: Venue
  uid: Hex
  isPosted: boolean
}

/** An open order's way from the wallet to the chain. */
export function Progress({ venue, uid, isPosted }: ProgressProps) {
  const placed = useStore(lastPlaced)
  const isLastPlaced = placed?.uids.at(-1) === uid
  const { data: stage } = useQuery({
    queryKey: ['auctionStage', venue.network.id, uid],
    async queryFn() {
      const latest = await venue.orderbook.auctionStage(uid)
      if (latest === 'traded') void refreshOrders(venue.network.id)
      return latest
    },
    // The stage takes a request for each order, so only one order's is followed.
    enabled: isPosted && isLastPlaced,
    retry: false,
    staleTime: POLL.quickMs,
    refetchInterval: ({ state }) =>
      state.data !== 'traded' &&
      (state.dataUpdateCount + state.errorUpdateCount < POLL.quickLooks ? POLL.quickMs : POLL.laterMs),
  })
  const walletSteps = placed?.uids.includes(uid)
    ? placed.steps.map((step) => ({ title: tradingText.format(describeStep(step).title) }))
    : []
  const isSettling = stage === 'executing' || stage === 'traded'
  const detail = stage ? ordersText('stage', { stage }) : undefined
  const steps = [
    ...walletSteps,
    { title: ordersText('posted') },
    { title: ordersText('solving'), detail: isSettling ? undefined : detail },
    { title: ordersText('settling'), detail: isSettling ? detail : undefined },
  ]
  return (
    <StepList
      label={ordersText('progress')}
      steps={steps}
      current={walletSteps.length + Number(isPosted) + Number(isSettling)}
    />
  )
}
