import { useState } from 'react'
import { useConnection } from 'wagmi'
import { commandsText } from '../../../messages/commands.ts'
import { formatList, formatNetworks } from '../../../messages/format-list.ts'
import type { Placement } from '../../../trading/orders/placements.ts'
import { type CancelStep, getCancelWay, planCancellation } from '../../../trading/orders/plan-cancellation.ts'
import { spendCommand } from '../../state/route-actions.ts'
import { ActionStatus } from '../../ui/action-status.tsx'
import { Button } from '../../ui/button.tsx'
import { Checkbox } from '../../ui/checkbox.tsx'
import { focusField } from '../../ui/focus-field.ts'
import { PlacementSummary } from '../../ui/placements.tsx'
import { CancelOutcomes } from './cancel-outcomes.tsx'
import { SearchStatus } from './search-status.tsx'
import { useCancellation } from './use-cancellation.ts'
import { type OrdersCommand, useMatches } from './use-matches.ts'

/** Lists what matches. Only its Confirm reaches the wallet. */
export function CancelAnswer({ command }: { command: OrdersCommand }) {
  const matches = useMatches(command)
  const { chainId } = useConnection()
  const { action, report, start, reset } = useCancellation()
  const [ticks, setTicks] = useState<Record<string, boolean>>({})

  if (report) {
    return (
      <>
        <CancelOutcomes report={report} current={matches.all} isRunning={action.isPending} onReview={reset} />
        <ActionStatus action={action} />
      </>
    )
  }

  const { matching, near, isLoading } = matches
  const listed = [...matching, ...near]
  const chosen = listed.filter((one) => getCancelWay(one) && (ticks[one.id] ?? !near.includes(one)))
  const isHere = (placement: Placement) => Number(placement.venue.network.id === chainId)
  const steps = planCancellation(chosen.toSorted((a, b) => isHere(b) - isHere(a)))
  // A network that is still being read may have more, or the order that `last` really means.
  const isReady = !isLoading && steps.length > 0

  function confirm() {
    start(steps)
    spendCommand()
    // The button is about to go, and would take the keyboard's place with it.
    focusField('command-answer')
  }

  return (
    <>
      <ul className="network-rows cancel-rows">
        {listed.map((placement) => {
          const { id } = placement
          const way = getCancelWay(placement)
          return (
            <li key={id}>
              <Checkbox
                checked={chosen.includes(placement)}
                disabled={!way}
                onChange={(isChosen) => setTicks({ ...ticks, [id]: isChosen })}
              >
                <PlacementSummary placement={placement}>
                  <span className={way === 'signature' ? 'muted' : 'unread'}>
                    {commandsText('way', { way: way ?? 'none' })}
                  </span>
                </PlacementSummary>
              </Checkbox>
            </li>
          )
        })}
      </ul>
      <SearchStatus command={command} matches={matches} />
      {listed.length > 0 && (
        <>
          <Button
            look="primary"
            aria-describedby="cancel-prompts"
            aria-disabled={!isReady}
            onClick={({ detail }) => isReady && detail <= 1 && confirm()}
          >
            {commandsText('confirm')}
          </Button>
          <p id="cancel-prompts" className="form-prompt">
            {formatPrompts(steps, chainId)}
          </p>
        </>
      )}
    </>
  )
}

function formatPrompts(steps: readonly CancelStep[], walletChainId: number | undefined): string {
  if (steps.length === 0) return commandsText('nothingChosen')
  const signatures = steps.filter(({ way }) => way === 'signature').length
  const transactions = steps.length - signatures
  const prompts = [
    signatures > 0 && commandsText('signatures', { count: signatures }),
    transactions > 0 && commandsText('transactions', { count: transactions }),
  ].filter((prompt) => prompt !== false)
  const count = steps.flatMap(({ placements }) => placements).length
  const elsewhere = steps.filter(({ venue }) => venue.network.id !== walletChainId)
  const cost = commandsText('prompts', { count, prompts: formatList(prompts) })
  return elsewhere.length > 0 ? `${cost} ${commandsText('switches', { networks: formatNetworks(elsewhere) })}` : cost
}
