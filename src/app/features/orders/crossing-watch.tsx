import { lazy } from 'react'
import type { FollowedOrder } from '../../state/queries/use-crossing.ts'
import { OnDemand } from '../../ui/on-demand.tsx'

const CrossingNews = lazy(() => import('./crossing/crossing-news.tsx'))

/** An account with no order across networks never downloads the words for one. */
export function CrossingWatch({ followed }: { followed: readonly FollowedOrder[] }) {
  return <OnDemand>{followed.length > 0 && <CrossingNews followed={followed} />}</OnDemand>
}
