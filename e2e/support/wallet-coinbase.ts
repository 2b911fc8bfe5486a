import type { BrowserContext } from '@playwright/test'
import type { Wallet, WalletRequest } from '../../src/trading/wallet/wallet.ts'

/** A stand-in for Coinbase's pop-up, served at its origin, that passes the SDK's requests to `wallet`. */
export async function serveCoinbasePopup(context: BrowserContext, wallet: Wallet): Promise<void> {
  const curve = { name: 'ECDH', namedCurve: 'P-256' }
  const keys = await crypto.subtle.generateKey(curve, true, ['deriveKey'])
  const ownKey = Buffer.from(await crypto.subtle.exportKey('spki', keys.publicKey)).toString('hex')

  await context.exposeFunction('answerCoinbase', async (sender: string, sealed?: Sealed) => {
    const peer = await crypto.subtle.importKey('spki', Buffer.from(sender, 'hex'), curve, true, [])
    const cipher = { name: 'AES-GCM', length: 256 }
    const key = await crypto.subtle.deriveKey({ name: 'ECDH', public: peer }, keys.privateKey, cipher, false, [
      'encrypt',
      'decrypt',
    ])
    let action: WalletRequest = { method: 'eth_requestAccounts' }
    if (sealed) {
      const plain = await crypto.subtle.decrypt(
        { name: 'AES-GCM', iv: new Uint8Array(sealed.iv) },
        key,
        new Uint8Array(sealed.cipherText),
      )
      action = JSON.parse(Buffer.from(plain).toString()).action
    }
    const answer = {
      result: { value: await wallet.request(action) },
      data: {
        chains: { 8453: 'https://mainnet.base.org' },
        capabilities: await wallet.request({ method: 'wallet_getCapabilities' }),
      },
    }
    const iv = crypto.getRandomValues(new Uint8Array(12))
    const cipherText = await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, key, Buffer.from(JSON.stringify(answer)))
    return { sender: ownKey, iv: [...iv], cipherText: [...new Uint8Array(cipherText)] }
  })
  await context.route('https://keys.coinbase.com/**', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<script>(${popup})()</script>` }),
  )
}

interface Sealed {
  iv: number[]
  cipherText: number[]
}

/** Runs in the pop-up. */
function popup(): void {
  addEventListener('message', async ({ data: { id, event, sender, content }, origin }) => {
    const reply = (message: object) => opener.postMessage({ requestId: id, ...message }, origin)
    if (event === 'selectSignerType') reply({ data: 'scw' })
    if (!content) return
    const { encrypted } = content
    const sealed = encrypted && { iv: [...encrypted.iv], cipherText: [...new Uint8Array(encrypted.cipherText)] }
    const answer = await Reflect.get(window, 'answerCoinbase')(sender, sealed)
    const sealedAnswer = { iv: new Uint8Array(answer.iv), cipherText: new Uint8Array(answer.cipherText) }
    reply({ sender: answer.sender, content: { encrypted: sealedAnswer } })
  })
  opener.postMessage({ id: 'loaded', event: 'PopupLoaded' }, '*')
}
