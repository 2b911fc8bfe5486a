import { useQuery } from '@tanstack/react-query'
import { useId, useState } from 'react'
import { formatBps } from '../../../market/amounts.ts'
import type { ChainId } from '../../../market/networks.ts'
import { ControlError } from './control-error.tsx'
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
    <div className="practice-group">
      <div className="practice-line">
        <label className="check">
          <input
            type="checkbox"
            checked={paused}
            disabled={!solver.data}
            onChange={({ target }) => change({ paused: target.checked })}
          />
          Pause the solver
        </label>
        {paused && (
          <button type="button" className="chip" onClick={() => running.mutate()}>
            Solve once
          </button>
        )}
      </div>
      <div className="practice-line">
        <label className="check">
          <input
            type="checkbox"
            checked={(maxFillBps ?? WHOLE_BPS) < WHOLE_BPS}
            disabled={!solver.data}
            aria-describedby={hintId}
            onChange={({ target }) => change({ maxFillBps: target.checked ? PART_BPS : WHOLE_BPS })}
          />
          Fill orders in parts
        </label>
        <span id={hintId} className="muted">
          {partsHint(maxFillBps)}
        </span>
      </div>
      <ControlError error={setting.error ?? running.error} />
    </div>
  )
}

function partsHint(maxFillBps: number | undefined): string {
  if (maxFillBps === undefined) return 'By default, only limit orders over $5,000'
  return maxFillBps < WHOLE_BPS ? `Limit orders, ${formatBps(maxFillBps)} at a time` : ''
}
