import { useEffect, useRef } from 'react'
import { hookEditorText } from '../../../messages/hook-editor.ts'
import { tradingText } from '../../../messages/trading.ts'
import type { Slot } from '../../../trading/order-hooks/hook-list.ts'
import { findUnmetCondition, type HookDapp } from '../../../trading/order-hooks/manifest.ts'
import { useAccountKind } from '../../state/queries/use-account.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { ErrorNotice } from '../../ui/notice.tsx'
import { HookQuestion, TokenQuestion, WalletQuestion } from './questions.tsx'
import { useDappSession } from './use-dapp-session.ts'

interface DappHostProps {
  dapp: HookDapp
  slot: Slot
  onClose(): void
}

export function DappHost(props: DappHostProps) {
  const { dapp, slot } = props
  const { venue, owner } = useTradeForm()
  const isContract = useAccountKind(venue).data?.isContract
  const unmet = findUnmetCondition(dapp, { position: slot.position, network: venue.network, isContract })
  const title = useRef<HTMLHeadingElement>(null)
  // The button that had the focus is gone.
  useEffect(() => title.current?.focus(), [])
  return (
    <>
      <div className="dapp-title">
        <h3 ref={title} tabIndex={-1}>
          <bdi>{dapp.name}</bdi>
        </h3>
        <p className="address">{dapp.url.origin}</p>
        {dapp.descriptionShort && <p className="muted hook-help">{dapp.descriptionShort}</p>}
      </div>
      {unmet ? (
        <ErrorNotice>{tradingText.format(unmet)}</ErrorNotice>
      ) : (
        // The dApp starts again for another account or network, and what it had asked is dropped.
        <DappFrame key={`${venue.network.id} ${owner}`} {...props} />
      )}
    </>
  )
}

function DappFrame({ dapp, slot, onClose }: DappHostProps) {
  const frame = useRef<HTMLIFrameElement>(null)
  const { isActive, notice, first, answer } = useDappSession(frame, dapp, slot)
  const { question, number } = first ?? {}
  const asking = { dapp, answer, onCloseDapp: onClose }
  return (
    <>
      <ErrorNotice>{notice}</ErrorNotice>
      {/* It keeps its own origin, by which its messages are known. That origin is never the page's. */}
      <iframe
        ref={frame}
        className="dapp-frame"
        title={hookEditorText('frameTitle', { name: dapp.name })}
        src={dapp.url.href}
        sandbox="allow-scripts allow-same-origin allow-forms"
        referrerPolicy="origin"
      />
      <p className="muted hook-help" role="status">
        {hookEditorText(isActive ? 'dappUnchecked' : 'dappStarting')}
      </p>
      {question?.kind === 'hook' && <HookQuestion key={number} {...asking} {...question} slot={slot} />}
      {question?.kind === 'token' && <TokenQuestion key={number} {...asking} {...question} />}
      {question?.kind === 'wallet' && <WalletQuestion key={number} {...asking} action={question.action} />}
    </>
  )
}
