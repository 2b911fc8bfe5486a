import { skipToken, useQuery } from '@tanstack/react-query'
import { asErc20, type Token } from '../../../market/tokens.ts'
import { readFunds } from '../../../trading/chain/funds.ts'
import { isOpen } from '../../../trading/order/order-state.ts'
import type { Hex } from '../../../trading/schemas.ts'
import { committedWithSchedules, type SafeSchedule } from '../../../trading/twap/safe-parts.ts'
import type { Venue } from '../../../trading/venue.ts'
import { findPendingPermit, findPermitDomain } from '../../../trading/wallet/permit.ts'
import type { Payer } from '../../../trading/wallet/plan.ts'
import { useSession } from '../session.ts'
import { settingsStore } from '../settings.ts'
import { useStore } from '../store.ts'
import { useWallet } from '../use-wallet.ts'
import { getQueryError } from './query-client.ts'
import { useAccountKind, useSafeHistory } from './use-account.ts'
import { HOLDINGS_POLL_MS } from './use-balances.ts'
import { useOrders } from './use-orders.ts'

/** All that the planner needs to know, once all of it is known. `replaces` is an order that will no longer need funds. */
export function usePayer(venue: Venue, token: Token | undefined, replaces?: Hex): { data?: Payer; error?: Error } {
  const owner = useWallet()?.address
  const { unlimitedApproval = false } = useStore(settingsStore)
  const chainId = venue.network.id
  const erc20 = token && asErc20(token)
  const kind = useAccountKind(venue)
  const { data: schedules, error: schedulesError } = useSchedules(venue)
  const ended = useOrders(venue).data?.filter((order) => !isOpen(order)) ?? []
  const others = useOtherOrders(venue, erc20, replaces)
  const funds = useQuery({
    queryKey: ['holdings', 'funds', chainId, owner, token?.address],
    queryFn: owner && token ? () => readFunds(venue, owner, token) : skipToken,
    refetchInterval: HOLDINGS_POLL_MS,
  })
  const permitDomain = useQuery({
    queryKey: ['permitDomain', chainId, erc20?.address],
    queryFn: owner && erc20 ? () => findPermitDomain(venue, erc20) : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
  })
  const permits = useQuery({
    queryKey: ['holdings', 'pendingPermit', chainId, others?.map(({ uid }) => uid)],
    queryFn:
      erc20 && others?.length
        ? async () => ({ pendingPermit: await findPendingPermit(venue, erc20, others) })
        : skipToken,
  })

  const error = getQueryError(funds) ?? getQueryError(kind) ?? getQueryError(permitDomain) ?? schedulesError
  if (!erc20 || !funds.data || !kind.data || permitDomain.data === undefined || !others || !schedules) return { error }
  if (permits.isLoading) return { error: error ?? getQueryError(permits) }
  const committed = committedWithSchedules([...others, ...ended], schedules, erc20, venue.clock.now())
  const data = {
    ...kind.data,
    ...permits.data,
    funds: funds.data,
    permitDomain: permitDomain.data,
    committed,
    unlimitedApproval,
  }
  return { data, error }
}

/** An approval made without a Safe's schedules would take away the allowance that they run on, so it waits for them. */
function useSchedules(venue: Venue): { data?: SafeSchedule[]; error?: Error } {
  const isSafe = !!useAccountKind(venue).data?.safe
  const history = useSafeHistory(venue)
  const newest = useStore(useSession().outbox).find(({ conditionalOrder }) => conditionalOrder)
  if (!isSafe) return { data: [] }
  const isCatchingUp = !!newest && newest.signedAt > history.dataUpdatedAt && history.isFetching
  return history.data && !isCatchingUp ? { data: history.data.schedules } : { error: getQueryError(history) }
}

/** The open orders that sell the same token. Undefined until the orderbook has answered, one way or the other. */
function useOtherOrders(venue: Venue, token: Token | undefined, replaces: Hex | undefined) {
  const orders = useOrders(venue)
  const sentFromHere = useStore(useSession().outbox).map(({ uid }) => uid)
  // Without the list an approval may leave other orders short, which is no reason to stop this one.
  if (!orders.data) return getQueryError(orders) || !venue.orderbookUrl ? [] : undefined
  return (
    orders.data
      .filter((order) => isOpen(order) && order.sellToken === token?.address && order.uid !== replaces)
      // Anyone can post an unsigned order in another's name, and a declined one stays in the book too.
      .filter(({ status, uid }) => status === 'open' || sentFromHere.includes(uid))
  )
}
