import './wallet.css'
import { useMutation } from '@tanstack/react-query'
import { useMemo } from 'react'
import { renderSVG } from 'uqr'
import { commonText } from '../../../messages/common.ts'
import { walletDialogText } from '../../../messages/wallet-dialog.ts'
import { Button } from '../../ui/button.tsx'

/** A WalletConnect invitation, for a wallet on another device or on this one. */
export default function PairingCode({ uri }: { uri: string }) {
  const picture = useMemo(() => `data:image/svg+xml,${encodeURIComponent(renderSVG(uri, { border: 4 }))}`, [uri])
  const copying = useMutation({ mutationFn: () => navigator.clipboard.writeText(uri) })
  return (
    <div className="pairing">
      <img src={picture} alt={walletDialogText('pairingCode')} width="264" height="264" />
      <p role="status">{walletDialogText(copying.isSuccess ? 'linkCopied' : 'scanCode')}</p>
      {copying.isError && <p className="address">{uri}</p>}
      <div className="row">
        <Button onClick={() => copying.mutate()}>{commonText('copyLink')}</Button>
        <a className="button" href={uri}>
          {walletDialogText('openApp')}
        </a>
      </div>
    </div>
  )
}
