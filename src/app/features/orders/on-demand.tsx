import { type ReactNode, Suspense } from 'react'
import { ErrorBoundary } from '../../ui/error-boundary.tsx'

/** A part that fails to load must not take the list, and its cancel buttons, with it. */
export function OnDemand({ children }: { children: ReactNode }) {
  return (
    <ErrorBoundary>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  )
}
