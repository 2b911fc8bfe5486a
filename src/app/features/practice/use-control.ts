import { useMutation } from '@tanstack/react-query'
import { queryClient } from '../../state/queries/query-client.ts'

/** Another tab, or a script, may move the same sandbox. */
export const SANDBOX_POLL_MS = 10_000

/** Makes changes to the sandbox in the order asked. Each may outdate any quote, price, balance or order. */
export function useControl<Change>(apply: (change: Change) => Promise<unknown>) {
  return useMutation({
    scope: { id: 'sandbox' },
    mutationFn: apply,
    onSettled() {
      refreshPage()
      return queryClient.invalidateQueries({ queryKey: ['sandbox'] })
    },
  })
}

/** Every query but those of the controls themselves. */
export function refreshPage(): void {
  void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'sandbox' })
}
