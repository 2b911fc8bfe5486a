import type { Hex } from '../../../trading/schemas.ts'
import type { Venue } from '../../../trading/venue.ts'
import { ExternalLink } from '../../ui/external-link.tsx'

/** Plain text on a chain that has no explorer. */
export function TransactionLink({ venue, hash }: { venue: Venue; hash: Hex }) {
  const label = `${hash.slice(0, 10)}…`
  if (!venue.blockExplorerUrl) return <span title={hash}>{label}</span>
  return <ExternalLink href={`${venue.blockExplorerUrl}/tx/${hash}`}>{label}</ExternalLink>
}
