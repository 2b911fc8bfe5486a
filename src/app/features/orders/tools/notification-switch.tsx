import { useState } from 'react'
import { orderToolsText } from '../../../../messages/order-tools.ts'
import { useStore } from '../../../state/store.ts'
import { Checkbox } from '../../../ui/checkbox.tsx'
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
      <Checkbox checked={isWanted && Notification.permission === 'granted'} onChange={choose}>
        {orderToolsText('notify')}
      </Checkbox>
      {wasRefused && (
        <p className="muted" role="alert">
          {orderToolsText('notificationsBlocked')}
        </p>
      )}
    </>
  )
}
