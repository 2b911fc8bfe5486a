import { type ReactNode, useEffect, useState } from 'react'
import type { Side } from '../../../intent/draft.ts'
import { type Address, sameAddress } from '../../../market/address.ts'
import { groupThousands } from '../../../market/figures.ts'
import { commonText } from '../../../messages/common.ts'
import { explain } from '../../../messages/explain.ts'
import { hookEditorText } from '../../../messages/hook-editor.ts'
import { tradingText } from '../../../messages/trading.ts'
import type { Hook } from '../../../trading/order/app-data.ts'
import { perform, toWalletFailure } from '../../../trading/order-hooks/dapp-provider.ts'
import type { Slot } from '../../../trading/order-hooks/hook-list.ts'
import type { HookDapp } from '../../../trading/order-hooks/manifest.ts'
import type { RpcOutcome } from '../../../trading/order-hooks/protocol.ts'
import type { WalletAction } from '../../../trading/order-hooks/wallet-action.ts'
import { getToken } from '../../../trading/plan/look-up-token.ts'
import { useAccountKind } from '../../state/queries/use-account.ts'
import { useToken } from '../../state/queries/use-token.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { useWalletRunner } from '../../state/use-wallet-runner.ts'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { AddressFact, Facts } from '../../ui/facts.tsx'
import { Notice } from '../../ui/notice.tsx'
import { RichText } from '../../ui/rich-text.tsx'
import { setHook, setToken } from './attached-hooks.ts'

/** The dApp chooses when a question appears, and could time it to catch a click that was meant for itself. */
const ARMING_MS = 700

interface Asking {
  dapp: HookDapp
  answer(outcome?: RpcOutcome, error?: string): void
  onCloseDapp(): void
}

export function HookQuestion(props: Asking & { hook: Hook; recipient?: Address; validTo?: number; slot: Slot }) {
  const { dapp, hook, recipient, validTo, slot, onCloseDapp } = props
  const form = useTradeForm()
  const current = form.proposal?.terms.receiver ?? form.route.draft.recipient ?? form.owner
  const redirects = recipient && !sameAddress(recipient, current)

  function onApprove() {
    const isOwn = sameAddress(recipient, form.owner) && !redirects
    const source = { url: dapp.url.href, name: dapp.name, recipient: isOwn ? undefined : recipient, validTo }
    setHook(form, slot, { hook, source })
    onCloseDapp()
  }

  return (
    <Question
      {...props}
      title={hookEditorText('hookQuestion', { position: slot.position })}
      approval={hookEditorText('useHook')}
      onApprove={onApprove}
    >
      {redirects && (
        <Notice tone="warning">
          <RichText>
            {hookEditorText.rich('redirects', { recipient: <span className="address">{recipient}</span> })}
          </RichText>
        </Notice>
      )}
      <Lines
        lines={[
          [hookEditorText('target'), hook.target],
          [hookEditorText('callData'), hook.callData],
          [hookEditorText('gasLimit'), groupThousands(hook.gasLimit)],
        ]}
      />
    </Question>
  )
}

export function TokenQuestion(props: Asking & { side: Side; address: Address }) {
  const { side, address, answer } = props
  const form = useTradeForm()
  const lookup = useToken(form.venue, address)
  const token = getToken(lookup)

  function onApprove() {
    if (token) setToken(form, side, token)
    answer()
  }

  return (
    <Question
      {...props}
      title={hookEditorText('tokenQuestion', { side })}
      approval={hookEditorText('changeToken')}
      onApprove={token && onApprove}
    >
      <Lines
        lines={[
          [hookEditorText('tokenNow'), form.tokens[side]?.symbol ?? hookEditorText('noToken')],
          [hookEditorText('tokenInstead'), token?.symbol ?? '…'],
          [commonText('address'), address],
        ]}
      />
      {token?.origin === 'contract' && <Notice tone="warning">{hookEditorText('unlistedToken')}</Notice>}
      {!token && lookup.status !== 'loading' && (
        <Notice tone="danger">{hookEditorText('notAToken', { network: form.venue.network.name })}</Notice>
      )}
    </Question>
  )
}

export function WalletQuestion(props: Asking & { action: WalletAction }) {
  const { action, answer } = props
  const { venue } = useTradeForm()
  const { isPending: isWaiting, run } = useWalletRunner(venue, { stopsOnClose: true })
  const isContract = useAccountKind(venue).data?.isContract ?? false

  const onApprove = () =>
    run((signer) =>
      perform(signer, action, isContract).then(
        (result) => answer({ result }),
        (error) => signer.signal.aborted || answer(toWalletFailure(error), explain(error)),
      ),
    )

  const { kind } = action
  return (
    <Question
      {...props}
      title={hookEditorText('walletQuestion', { kind })}
      approval={isWaiting ? hookEditorText('awaitingWallet') : hookEditorText('walletApproval', { kind })}
      onApprove={isWaiting ? undefined : onApprove}
    >
      <Notice tone="warning">{hookEditorText('walletWarning', { kind, network: venue.network.name })}</Notice>
      <Lines lines={action.lines.map(([label, value]) => [tradingText.format(label), tradingText.format(value)])} />
    </Question>
  )
}

interface QuestionProps extends Asking {
  title: string
  approval: string
  /** Absent while it cannot be approved. */
  onApprove?(): void
  children: ReactNode
}

function Question({ dapp, answer, onCloseDapp, title, approval, onApprove, children }: QuestionProps) {
  const [isArmed, setIsArmed] = useState(false)
  useEffect(() => {
    const timer = setTimeout(() => setIsArmed(true), ARMING_MS)
    return () => clearTimeout(timer)
  }, [])
  const onClick = isArmed ? onApprove : undefined
  const asker = { name: <bdi>{dapp.name}</bdi>, origin: <strong>{dapp.url.origin}</strong> }
  const footer = (
    <>
      <Button look="primary" aria-disabled={!onClick} onClick={onClick}>
        {approval}
      </Button>
      <div className="dapp-refusals">
        <Button onClick={() => answer()}>{hookEditorText('decline')}</Button>
        <Button onClick={onCloseDapp}>{hookEditorText('closeDapp')}</Button>
      </div>
    </>
  )
  return (
    <Dialog title={title} onClose={() => answer()} footer={footer}>
      <p className="muted hook-help">
        <RichText>{hookEditorText.rich('askedBy', asker)}</RichText>
      </p>
      {children}
    </Dialog>
  )
}

function Lines({ lines }: { lines: [label: string, value: string][] }) {
  return (
    <div className="dapp-lines">
      <Facts>
        {lines.map(([label, value], index) => (
          <AddressFact key={index} label={label} address={value} />
        ))}
      </Facts>
    </div>
  )
}
