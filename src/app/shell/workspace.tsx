import { QueryClientProvider } from '@tanstack/react-query'
import { lazy, type ReactNode, Suspense } from 'react'
import { createPortal } from 'react-dom'
import { WagmiContext } from 'wagmi'
import { setFigureStyle } from '../../market/figures.ts'
import { Holdings } from '../features/holdings/holdings.tsx'
import { Orders } from '../features/orders/orders.tsx'
import { SchedulesIfAny } from '../features/twap/schedules-if-any.tsx'
import { WalletButton } from '../features/wallet/wallet-button.tsx'
import { figureStyle } from '../state/locale.ts'
import { queryClient } from '../state/queries/query-client.ts'
import { loadLanguagesFor, readSentence } from '../state/reader.ts'
import { currentRoute, getCommand, getWarnings, installReader, useRoute } from '../state/route.ts'
import { SessionContext } from '../state/session.ts'
import { ErrorBoundary } from '../ui/error-boundary.tsx'
import { LanguageSwitch } from '../ui/language-switch.tsx'
import { OnDemand } from '../ui/on-demand.tsx'
import { followRedeploys } from './follow-redeploys.ts'
import { ModeBanner, ModeSwitch } from './mode.tsx'
import { startSession } from './start-session.ts'
import { Toasts } from './toasts.tsx'
import { Trading } from './trading.tsx'

const CommandAnswer = lazy(() => import('../features/commands/command-answer.tsx'))
const PracticeButton = lazy(() => import('../features/practice/practice-button.tsx'))
const PracticePanel = lazy(() => import('../features/practice/practice-panel.tsx'))

interface WorkspaceProps {
  bannerSlot: HTMLElement | null
  headerSlot: HTMLElement | null
  footerSlot: HTMLElement | null
}

/** Everything below the sentence box, bound to this page's session. */
export async function loadWorkspace(configRequest: Promise<Response>): Promise<(props: WorkspaceProps) => ReactNode> {
  followRedeploys()
  setFigureStyle(figureStyle)
  const reader = loadLanguagesFor(currentRoute().sentence).then(() => installReader(readSentence))
  const [session] = await Promise.all([startSession(configRequest), reader])

  const controls = (
    <>
      <ModeSwitch />
      <Suspense>{session.mode === 'live' ? <WalletButton /> : <PracticeButton />}</Suspense>
    </>
  )
  return ({ bannerSlot, headerSlot, footerSlot }) => (
    <SessionContext value={session}>
      <WagmiContext value={session.wagmi}>
        <QueryClientProvider client={queryClient}>
          {bannerSlot && createPortal(<ModeBanner />, bannerSlot)}
          {headerSlot && createPortal(controls, headerSlot)}
          {footerSlot && createPortal(<LanguageSwitch />, footerSlot)}
          <Answer />
          <div className="workspace">
            <ErrorBoundary>
              <Trading />
            </ErrorBoundary>
            <div className="workspace-side">
              <ErrorBoundary>
                <Orders schedules={<SchedulesIfAny />} />
                <Suspense>{session.mode === 'practice' && <PracticePanel />}</Suspense>
                <Holdings />
              </ErrorBoundary>
            </div>
          </div>
          <Toasts />
        </QueryClientProvider>
      </WagmiContext>
    </SessionContext>
  )
}

/** A command that was only half understood, such as "cancel all but…", gets no answer to act on. */
function Answer() {
  const route = useRoute()
  const command = getWarnings(route).length === 0 && getCommand(route)
  return <OnDemand>{command && <CommandAnswer command={command} />}</OnDemand>
}
