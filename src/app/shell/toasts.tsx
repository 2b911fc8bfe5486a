import { commonText } from '../../messages/common.ts'
import { useStore } from '../state/store.ts'
import { dismissToast, toastStore } from '../state/toasts.ts'
import { Icon } from '../ui/icon.tsx'

export function Toasts() {
  return (
    <div className="toasts" role="status">
      {useStore(toastStore).map(({ id, message }) => (
        <div key={id} className="toast">
          <span>{message}</span>
          <button
            type="button"
            className="icon-button"
            aria-label={commonText('dismiss')}
            onClick={() => dismissToast(id)}
          >
            <Icon name="close" />
          </button>
        </div>
      ))}
    </div>
  )
}
