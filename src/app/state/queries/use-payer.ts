import { skipToken, useQuery } from '@tanstack/react-query'
import { asErc20, type Token } from '../../../market/tokens.ts'
import { readFunds } from '../../../trading/chain/funds.ts'
import { committedAmount } from '../../../trading/order/order-state.ts'
import type { Hex } from '../../../trading/schemas.ts'
import type { Venue } from '../../../trading/venue.ts'
import { findPermitDomain } from '../../../trading/wallet/permit.ts'
import type { Payer } from '../../../trading/wallet/plan.ts'
import { settingsStore } from '../settings.ts'
import { useStore } from '../store.ts'
import { useWallet } from '../use-wallet.ts'
import { faultOf } from './query-client.ts'
import { useAccountKind, useSafeHistory } from './use-account.ts'
import { HOLDINGS_POLL_MS } from './use-balances.ts'
import { useOrders } from './use-orders.ts'

/** All that the planner needs to know, once all of it is known. `replaces` is an order that will no longer need funds. */
export function usePayer(venue: Venue, token: Token | undefined, replaces?: Hex): { data?: Payer; fault?: Error } {
  const owner = useWallet()?.address
  const { unlimitedApproval = false } = useStore(settingsStore)
  const chainId = venue.network.id
  const kind = useAccountKind(venue)
  const orders = useOrders(venue)
  const safeHistory = useSafeHistory(venue).data
  const funds = useQuery({
    queryKey: ['holdings', 'funds', chainId, owner, token?.address],
    queryFn: owner && token ? () => readFunds(venue, owner, token) : skipToken,
    refetchInterval: HOLDINGS_POLL_MS,
  })
  const permit = useQuery({
    queryKey: ['permitDomain', chainId, token?.address],
    queryFn: owner && token ? () => findPermitDomain(venue, asErc20(token)) : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
  })

  const fault = faultOf(funds) ?? faultOf(kind) ?? faultOf(permit)
  // Without the order list an approval may leave other orders short, which is no reason to stop this one.
  const ordersAnswered = orders.data || faultOf(orders) || !venue.orderbookUrl
  if (!token || !funds.data || !kind.data || permit.data === undefined || !ordersAnswered) return { fault }
  // Anyone can post an unsigned order in another's name, and only a smart account makes such orders itself.
  const { isContract } = kind.data
  const others = orders.data?.filter(({ uid, status }) => uid !== replaces && (isContract || status === 'open')) ?? []
  const committed = committedAmount(others, token) + (safeHistory?.upcoming[asErc20(token).address] ?? 0n)
  return { data: { ...kind.data, funds: funds.data, permitDomain: permit.data, committed, unlimitedApproval }, fault }
}
