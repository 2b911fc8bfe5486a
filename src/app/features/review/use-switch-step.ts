import { useConnection } from 'wagmi'
import type { Venue } from '../../../trading/venue.ts'
import type { Step } from '../../../trading/wallet/plan.ts'
import { useSession } from '../../state/session.ts'

/** The step that comes first while the wallet is on another network. The Practice wallet moves without asking. */
export function useSwitchStep({ network }: Venue): Step[] {
  const isElsewhere = useConnection().chainId !== network.id
  return useSession().mode === 'live' && isElsewhere ? [{ type: 'switchNetwork', network }] : []
}
