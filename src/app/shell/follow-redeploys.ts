import { reviewOpen } from '../state/dialogs.ts'
import { queryClient } from '../state/queries/query-client.ts'

const RELOADED_FROM = 'plainswap.reloadedFrom.v1'
const RECHECK_MS = 250

/** A redeploy takes away the chunks that this tab has yet to load. The trade lives in the link, so a reload keeps it. */
export function followRedeploys(): void {
  // Where storage is refused or the host cannot be reached, the failed part offers a reload by hand.
  addEventListener('vite:preloadError', () => void reloadIfReplaced().catch(() => undefined))
}

async function reloadIfReplaced(): Promise<void> {
  const running = getEntry(document)
  const response = await fetch(location.pathname, { cache: 'no-cache' })
  const served = response.ok && getEntry(new DOMParser().parseFromString(await response.text(), 'text/html'))
  // The same build means a dropped connection or a broken deployment, which no reload mends.
  if (!running || !served || served === running) return
  while (isWalletBusy()) await new Promise((resolve) => setTimeout(resolve, RECHECK_MS))
  // Once from each build: replicas in mid-rollout may hand the old one back.
  const left = sessionStorage.getItem(RELOADED_FROM) ?? ''
  if (left.includes(running)) return
  sessionStorage.setItem(RELOADED_FROM, `${left} ${running}`)
  location.reload()
}

/** Its name changes with any chunk of the build. */
function getEntry(page: Document) {
  return page.querySelector('script[type=module][src^="./assets/"]')?.getAttribute('src')
}

/** Orders are placed while review is on screen, and all other wallet work is a mutation. */
function isWalletBusy(): boolean {
  return (reviewOpen.get() && !!document.querySelector('dialog[open]')) || queryClient.isMutating() > 0
}
