import { PlacementLinks } from '../../ui/placements.tsx'
import { SearchStatus } from './search-status.tsx'
import { type OrdersCommand, useMatches } from './use-matches.ts'

export function OrdersAnswer({ command }: { command: OrdersCommand }) {
  const matches = useMatches(command)
  return (
    <>
      <PlacementLinks
        placements={[...matches.matching, ...matches.near].sort((a, b) => Number(b.isOpen) - Number(a.isOpen))}
      />
      <SearchStatus command={command} matches={matches} />
    </>
  )
}
