import { ordersText } from '../../../messages/orders.ts'
import { createStore } from '../../state/store.ts'
import { toast, toastStore } from '../../state/toasts.ts'
import { wantsNotifications } from './orders-state.ts'

const HEADLINE_MS = 8_000

interface Announcement {
  /** Short enough for a tab's title. */
  headline: string
  sentence: string
}

/** The latest news, for the tab's title. It stays until the person has had time to see it. */
export const headline = createStore<Announcement | undefined>(undefined)

let fading: ReturnType<typeof setTimeout> | undefined

export function announce(events: readonly Announcement[]): void {
  const latest = summarise(events)
  if (!latest) return
  toast(latest.sentence)
  headline.set(latest)
  clearTimeout(fading)
  fading = undefined
  if (!document.hidden) fade()
  if (wantsNotifications.get() && (document.hidden || !document.hasFocus())) notify(latest)
}

document.addEventListener('visibilitychange', () => {
  const missed = headline.get()
  if (document.hidden || !missed || fading) return
  if (!toastStore.get().some(({ message }) => message === missed.sentence)) toast(missed.sentence)
  fade()
})

function summarise(events: readonly Announcement[]): Announcement | undefined {
  const [first, ...others] = events
  if (!first || others.length === 0) return first
  return {
    headline: ordersText('severalChanged', { count: events.length }),
    sentence: ordersText('othersChanged', { first: first.sentence, count: others.length }),
  }
}

function fade(): void {
  fading = setTimeout(() => headline.set(undefined), HEADLINE_MS)
}

function notify({ headline: title, sentence }: Announcement): void {
  try {
    // The tag keeps several tabs from saying it several times.
    const notification = new Notification(title, { body: sentence, tag: sentence })
    notification.onclick = () => window.focus()
  } catch {
    // Phones allow notifications only from a service worker. The title still tells.
  }
}
