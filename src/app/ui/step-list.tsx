import './step-list.css'
import { commonText } from '../../messages/common.ts'
import { Icon } from './icon.tsx'

interface StepListProps {
  label: string
  steps: readonly { title: string; detail?: string }[]
  /** The index of the step under way. Absent before the first has begun. */
  current?: number
}

export function StepList({ label, steps, current }: StepListProps) {
  return (
    <ol className="steps" aria-label={label}>
      {steps.map(({ title, detail }, index) => {
        const isDone = current !== undefined && index < current
        return (
          <li key={index} data-done={isDone || undefined} aria-current={index === current ? 'step' : undefined}>
            <span className="step-mark">{isDone ? <Icon name="check" /> : index + 1}</span>
            <span>
              <span className="step-title">{title}</span>
              {isDone && <span className="visually-hidden">{commonText('stepDone')}</span>}
              {detail && <span className="step-detail">{detail}</span>}
            </span>
          </li>
        )
      })}
    </ol>
  )
}
