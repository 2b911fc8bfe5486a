import { useState } from 'react'
import { useStore } from '../../../state/store.ts'
import { wantsNotifications } from '../orders-state.ts'

/** The browser is asked for permission only when the person ticks this. */
export function NotificationSwitch() {
  const isWanted = useStore(wantsNotifications)
  const [wasRefused, setWasRefused] = useState(false)
  if (!('Notification' in window)) return null

  async function choose(wanted: boolean) {
    const isAllowed =
      wanted && (Notification.permission === 'granted' || (await Notification.requestPermission()) === 'granted')
    setWasRefused(wanted && !isAllowed)
    wantsNotifications.update(() => isAllowed)
  }

  return (
    <>
      <label className="check">
        <input
          type="checkbox"
          checked={isWanted && Notification.permission === 'granted'}
          onChange={({ target }) => choose(target.checked)}
        />
        Notify me of changes while I am in another tab
      </label>
      {wasRefused && (
        <p className="muted" role="alert">
          This browser blocks notifications from this site. Allow them in its site settings, then try again.
        </p>
      )}
    </>
  )
}
