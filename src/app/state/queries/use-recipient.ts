import { skipToken, useQuery } from '@tanstack/react-query'
import { looksLikeAddress } from '../../../market/address.ts'
import { pause } from '../../../trading/abort.ts'
import type { Recipient } from '../../../trading/chain/ens.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useSession } from '../session.ts'
import { getQueryError } from './query-client.ts'

const TYPING_PAUSE_MS = 300
const RETRY_MS = 15_000

/** The address that a recipient stands for. The ENS code is fetched only when a name is used. */
export function useRecipient(venue: Venue, recipient: string | undefined): { data?: Recipient; error?: Error } {
  const ethereum = useSession().getVenue(1)
  const isAddress = recipient !== undefined && looksLikeAddress(recipient)
  const name = useQuery({
    queryKey: ['ens', venue.network.id, recipient],
    queryFn:
      recipient && !isAddress
        ? async ({ signal }) => {
            await pause(TYPING_PAUSE_MS, signal)
            const { resolveEnsName } = await import('../../../trading/chain/ens.ts')
            return resolveEnsName(ethereum, venue, recipient)
          }
        : skipToken,
    staleTime: 60_000,
    refetchInterval: ({ state }) => (state.data && !state.error ? false : RETRY_MS),
  })
  return isAddress ? { data: { address: recipient } } : { data: name.data, error: getQueryError(name) }
}
