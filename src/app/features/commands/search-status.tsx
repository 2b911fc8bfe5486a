import { getSpelling } from '../../../market/resolve-token.ts'
import { commandsText } from '../../../messages/commands.ts'
import { formatList, formatNetworks } from '../../../messages/format-list.ts'
import { UnreadOrders } from '../../ui/placements.tsx'
import type { Matches, OrdersCommand } from './use-matches.ts'

/** Whatever keeps a list of matches from being the whole answer, or why it is empty. */
export function SearchStatus({ command, matches }: { command: OrdersCommand; matches: Matches }) {
  const { networks, matching, near, isLoading } = matches
  const read = networks.filter(({ hasFailed }) => !hasFailed)
  return (
    <div role="status">
      {isLoading && <p className="muted">{commandsText('looking')}</p>}
      {!isLoading && matching.length === 0 && read.length > 0 && (
        <p>
          {commandsText('noMatch', { sought: formatSought(command), networks: formatNetworks(read, 'disjunction') })}
        </p>
      )}
      {near.length > 0 && <p className="muted">{commandsText('near', { kind: command.kind })}</p>}
      {read.some(({ isComplete }) => !isComplete) && <p className="muted">{commandsText('readingOlder')}</p>}
      <UnreadOrders networks={networks} />
    </div>
  )
}

function formatSought({ kind, type, side, tokens = [] }: OrdersCommand): string {
  const [token, ...others] = tokens.map(getSpelling)
  const params = { sought: commandsText('sought', { kind, type: type ?? 'any' }), side: side ?? 'either' }
  if (!token) return side ? commandsText('soughtSide', params) : params.sought
  if (others.length === 0) return commandsText('soughtToken', { ...params, token })
  return commandsText('soughtPair', { ...params, token, others: formatList(others, 'disjunction') })
}
