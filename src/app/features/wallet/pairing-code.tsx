import './wallet.css'
import { useMutation } from '@tanstack/react-query'
import { useMemo } from 'react'
import { renderSVG } from 'uqr'

/** A WalletConnect invitation, for a wallet on another device or on this one. */
export default function PairingCode({ uri }: { uri: string }) {
  const picture = useMemo(() => `data:image/svg+xml,${encodeURIComponent(renderSVG(uri, { border: 4 }))}`, [uri])
  const copying = useMutation({ mutationFn: () => navigator.clipboard.writeText(uri) })
  return (
    <div className="pairing">
      <img src={picture} alt="WalletConnect QR code" width="264" height="264" />
      <p role="status">
        {copying.isSuccess ? 'Copied. Paste the link into your wallet.' : 'Scan this code with your wallet.'}
      </p>
      {copying.isError && <p className="address">{uri}</p>}
      <div>
        <button type="button" className="button" onClick={() => copying.mutate()}>
          Copy link
        </button>
        <a className="button" href={uri}>
          Open a wallet app
        </a>
      </div>
    </div>
  )
}
