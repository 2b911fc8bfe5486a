import { useMutation } from '@tanstack/react-query'
import { queryClient } from '../../state/queries/query-client.ts'
import { useVenue } from '../../state/use-venue.ts'

/** Another tab, or a script, may move the same sandbox. */
export const SANDBOX_POLL_MS = 10_000

/** Makes changes to the sandbox in the order asked. Each may outdate any quote, price, balance or order. */
export function useControl<Change>(apply: (change: Change) => Promise<unknown>) {
  const { nativePrices, priceFeed } = useVenue()
  return useMutation({
    scope: { id: 'sandbox' },
    mutationFn: apply,
    onSettled() {
      nativePrices.forget()
      priceFeed.forget()
      refreshPage()
      return queryClient.invalidateQueries({ queryKey: ['sandbox'] })
    },
  })
}

/** Every query but those of the controls themselves. */
export function refreshPage(): void {
  void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'sandbox' })
}
