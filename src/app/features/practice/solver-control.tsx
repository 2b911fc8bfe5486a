import { useQuery } from '@tanstack/react-query'
import { useId, useState } from 'react'
import { formatBps } from '../../../market/amounts.ts'
import type { ChainId } from '../../../market/networks.ts'
import { practiceText } from '../../../messages/practice.ts'
import { Button } from '../../ui/button.tsx'
import { Checkbox } from '../../ui/checkbox.tsx'
import { Failure } from '../../ui/failure.tsx'
import { control, readSolver, type SolverSettings } from './sandbox-controls.ts'
import { SANDBOX_POLL_MS, useControl } from './use-control.ts'

const WHOLE_BPS = 10_000
const PART_BPS = 2_500

export function SolverControl({ chainId }: { chainId: ChainId }) {
  const hintId = useId()
  const solver = useQuery({
    queryKey: ['sandbox', 'solver', chainId],
    queryFn: () => readSolver(chainId),
    refetchInterval: SANDBOX_POLL_MS,
  })
  const setting = useControl((changes: Partial<SolverSettings>) => control(chainId, 'solver', changes))
  const running = useControl<void>(() => control(chainId, 'solver/run', {}))
  // A checkbox must follow the click at once, before the sandbox has answered.
  const [asked, setAsked] = useState<Partial<SolverSettings>>({})
  const { paused = false, maxFillBps } = { ...solver.data, ...asked }

  function change(changes: Partial<SolverSettings>) {
    setAsked({ ...asked, ...changes })
    setting.mutate(changes, { onSettled: () => setAsked({}) })
  }

  return (
    <div className="stack practice-group">
      <div className="spread practice-line">
        <Checkbox checked={paused} disabled={!solver.data} onChange={(paused) => change({ paused })}>
          {practiceText('pauseSolver')}
        </Checkbox>
        {paused && (
          <Button look="chip" onClick={() => running.mutate()}>
            {practiceText('solveOnce')}
          </Button>
        )}
      </div>
      <div className="spread practice-line">
        <Checkbox
          checked={(maxFillBps ?? WHOLE_BPS) < WHOLE_BPS}
          disabled={!solver.data}
          aria-describedby={hintId}
          onChange={(inParts) => change({ maxFillBps: inParts ? PART_BPS : WHOLE_BPS })}
        >
          {practiceText('fillInParts')}
        </Checkbox>
        <span id={hintId} className="muted">
          {formatPartsHint(maxFillBps)}
        </span>
      </div>
      <Failure error={setting.error ?? running.error} />
    </div>
  )
}

function formatPartsHint(maxFillBps: number | undefined): string {
  if (maxFillBps === undefined) return practiceText('defaultParts')
  return maxFillBps < WHOLE_BPS ? practiceText('partSize', { share: formatBps(maxFillBps) }) : ''
}
