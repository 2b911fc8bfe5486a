import './shell.css'
import { lazy, Suspense, useState } from 'react'
import { shellText } from '../../messages/shell.ts'
import { SentenceBox } from '../features/sentence/sentence-box.tsx'
import { reviewOpen } from '../state/dialogs.ts'
import { formQuestion } from '../state/form-question.ts'
import { currentRoute } from '../state/route.ts'
import { ConnectionNotice } from '../ui/connection-notice.tsx'
import { ErrorBoundary } from '../ui/error-boundary.tsx'
import { fetchWhenConnected } from './preload.ts'

// Everything past the box waits until the box is on the page: wallets, chains and the orderbook are most of the download.
const Workspace = lazy(async () => {
  // Resumes as soon as this render is committed, so that the download overlaps the first paint.
  await Promise.resolve()
  const configRequest = fetchWhenConnected('config.json')
  const { loadWorkspace } = await import('./workspace.tsx')
  return { default: await loadWorkspace(configRequest) }
})

export function App() {
  const [bannerSlot, setBannerSlot] = useState<HTMLElement | null>(null)
  const [headerSlot, setHeaderSlot] = useState<HTMLElement | null>(null)
  const [footerSlot, setFooterSlot] = useState<HTMLElement | null>(null)
  return (
    <>
      <ConnectionNotice />
      <header>
        <div ref={setBannerSlot} className="banner-slot" />
        <div className="page masthead">
          <a className="wordmark" href="#/" translate="no">
            <img src="icon.svg" alt="" width="28" height="28" />
            <span>{shellText('name')}</span>
          </a>
          <div ref={setHeaderSlot} className="masthead-controls" />
        </div>
      </header>
      <main className="page">
        <h1>{shellText('heading')}</h1>
        <SentenceBox onSubmit={openReview} onAccept={() => requestAnimationFrame(focusNextStep)} />
        <ErrorBoundary>
          <Suspense fallback={<WorkspaceSkeleton />}>
            <Workspace bannerSlot={bannerSlot} headerSlot={headerSlot} footerSlot={footerSlot} />
          </Suspense>
        </ErrorBoundary>
      </main>
      <footer className="page muted">
        <p>{shellText('footer')}</p>
        <div ref={setFooterSlot} />
      </footer>
    </>
  )
}

function WorkspaceSkeleton() {
  return (
    <div className="workspace" aria-busy="true">
      <div className="card form-skeleton" />
      <div className="card orders-skeleton" />
    </div>
  )
}

function openReview(): void {
  const isMistyped = Object.values(currentRoute().typed).some(({ error }) => error)
  if (isMistyped) document.getElementById('form-status')?.focus()
  else reviewOpen.set(true)
}

function focusNextStep(): void {
  const question = formQuestion.get()
  if (question) question.goTo()
  else document.getElementById('review-order')?.focus()
}
