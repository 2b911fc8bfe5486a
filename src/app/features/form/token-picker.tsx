import { useQuery } from '@tanstack/react-query'
import type { TokenPickerProps } from './token-dialog.tsx'

/** Loads the dialog's code on first use. Not `lazy`: Suspense holds content back for 300 ms, and people type at once. */
export function TokenPicker(props: TokenPickerProps) {
  const { data: code } = useQuery({
    queryKey: ['code', 'tokenDialog'],
    queryFn: () => import('./token-dialog.tsx'),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: Number.POSITIVE_INFINITY,
    structuralSharing: false,
    throwOnError: true,
  })
  return code ? <code.TokenDialog {...props} /> : null
}
