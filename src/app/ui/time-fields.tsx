import './time-fields.css'
import { timesText } from '../../messages/order-times.ts'
import { HOUR, MINUTE } from '../../trading/durations.ts'
import { startsLater } from '../../trading/order/start.ts'
import { useRoute } from '../state/route.ts'
import { editForm } from '../state/route-actions.ts'
import { useVenue } from '../state/use-venue.ts'
import { LinkButton } from './button.tsx'
import { DurationField } from './duration-field.tsx'
import { Field } from './field.tsx'
import { formatLocalInput, parseLocalInput } from './format-date.ts'
import { Segments } from './segments.tsx'

/** Now or later. `StartField` then says when. */
export function StartChoice() {
  const { draft } = useRoute()
  const { clock } = useVenue()
  function choose(later: boolean) {
    const startsAt = later ? Math.ceil(clock.now() / MINUTE) * MINUTE + HOUR : undefined
    editForm({ draft: { startsAt, startsInSeconds: undefined } })
  }
  const options = [[false, timesText('startNow')] as const, [true, timesText('startLater')] as const]
  return <Segments label={timesText('start')} options={options} chosen={startsLater(draft)} onChange={choose} />
}

/** The start as it was stated: a time, or a delay. It `isRemovable` where `StartChoice` is out of view. */
export function StartField({ isRemovable = false }) {
  const { startsAt, startsInSeconds } = useRoute().draft
  const change = (time?: number) => editForm({ draft: { startsAt: time, startsInSeconds: undefined } })
  if (!startsLater({ startsAt, startsInSeconds })) return null
  return (
    <div className="time-field">
      {startsAt !== undefined && <TimeField label={timesText('startTime')} seconds={startsAt} onChange={change} />}
      {startsInSeconds !== undefined && (
        <DurationField
          label={timesText('startDelay')}
          field="startsInSeconds"
          seconds={startsInSeconds}
          // Emptying the field on the way to another number must not turn this into an order for now.
          createEdit={(seconds) => ({ draft: { startsInSeconds: seconds ?? startsInSeconds } })}
        />
      )}
      {isRemovable && <RemoveButton label={timesText('removeStart')} onRemove={change} />}
    </div>
  )
}

/** A deadline by the calendar, which stands in for the order type's own field. */
export function ExpiryField({ expiresAt }: { expiresAt: number }) {
  const change = (time?: number) => editForm({ draft: { expiresAt: time, expirySeconds: undefined } })
  return (
    <div className="time-field">
      <TimeField label={timesText('expiryTime')} seconds={expiresAt} onChange={change} />
      <RemoveButton label={timesText('removeExpiry')} onRemove={change} />
    </div>
  )
}

function RemoveButton({ label, onRemove }: { label: string; onRemove(): void }) {
  function remove() {
    onRemove()
    // The button goes with its field.
    document.getElementById('form-status')?.focus()
  }
  return <LinkButton onClick={remove}>{label}</LinkButton>
}

function TimeField({ label, seconds, onChange }: { label: string; seconds: number; onChange(seconds: number): void }) {
  return (
    <Field
      label={label}
      type="datetime-local"
      value={formatLocalInput(seconds)}
      onChange={({ target }) => onChange(parseLocalInput(target.value) ?? seconds)}
    />
  )
}
