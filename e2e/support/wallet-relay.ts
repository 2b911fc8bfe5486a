import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createPublicKey,
  diffieHellman,
  generateKeyPairSync,
  hkdfSync,
  randomBytes,
} from 'node:crypto'
import type { Page, WebSocketRoute } from '@playwright/test'
import type { Wallet } from '../../src/trading/wallet/wallet.ts'

const CIPHER = 'chacha20-poly1305'
const TAG_BYTES = 16
const RELAY = { protocol: 'irn' }

/** A stand-in for WalletConnect's relay, with `wallet` at its far end, on Base. */
export async function serveRelay(page: Page, wallet: Wallet) {
  const proposals = new Map<string, string>()
  const hosts = new Set<string>()
  let socket: WebSocketRoute | undefined
  let session: { topic: string; key: Buffer; settlement?: object } | undefined
  let nextId = Date.now() * 1000

  function deliver(topic: string, key: Buffer, payload: object) {
    const data = { topic, message: seal(key, { jsonrpc: '2.0', ...payload }), publishedAt: Date.now() }
    socket?.send(
      JSON.stringify({ id: nextId++, jsonrpc: '2.0', method: 'irn_subscription', params: { id: topic, data } }),
    )
  }

  await page.route('https://verify.walletconnect.org/**', (route) => {
    hosts.add('verify.walletconnect.org')
    const id = new URL(route.request().url()).searchParams.get('id')
    const attestation = [{}, { id }, {}]
      .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
      .join('.')
    const answer = JSON.stringify(JSON.stringify({ type: 'verify_attestation', attestation }))
    return route.fulfill({ contentType: 'text/html', body: `<script>parent.postMessage(${answer}, '*')</script>` })
  })
  await page.routeWebSocket(/^wss:/, (opened) => {
    socket = opened
    hosts.add(new URL(opened.url()).host)
    opened.onMessage(async (text) => {
      const { id, method, params } = JSON.parse(String(text))
      if (!method) return
      const results: Record<string, unknown> = { irn_subscribe: params.topic, irn_batchSubscribe: params.topics }
      opened.send(JSON.stringify({ id, jsonrpc: '2.0', result: results[method] ?? true }))
      if (method === 'wc_proposeSession') proposals.set(params.pairingTopic, params.sessionProposal)
      if (!session || params.topic !== session.topic) return
      const { topic, key, settlement } = session
      if (method === 'irn_subscribe' && settlement) {
        session.settlement = undefined
        deliver(topic, key, { id: nextId++, method: 'wc_sessionSettle', params: settlement })
      }
      const asked = method === 'irn_publish' && unseal(key, params.message)
      if (asked?.method === 'wc_sessionRequest') {
        deliver(topic, key, { id: asked.id, result: await wallet.request(asked.params.request) })
      }
    })
  })

  /** Accepts the invitation, as scanning its code would. */
  function pair(uri: string) {
    const [, pairingTopic = '', hexKey = ''] = /^wc:(\w+)@2.*symKey=(\w+)/.exec(uri) ?? []
    const pairingKey = Buffer.from(hexKey, 'hex')
    const { id, params } = unseal(pairingKey, proposals.get(pairingTopic) ?? '')
    const { key, publicKey } = agreeOnKey(params.proposer.publicKey)
    const { methods, events } = params.optionalNamespaces.eip155
    const settlement = {
      relay: RELAY,
      namespaces: { eip155: { chains: ['eip155:8453'], accounts: [`eip155:8453:${wallet.address}`], methods, events } },
      controller: { publicKey, metadata: { name: 'Test phone', description: '', url: '', icons: [] } },
      expiry: Math.floor(Date.now() / 1000) + 86_400,
    }
    session = { topic: createHash('sha256').update(key).digest('hex'), key, settlement }
    deliver(pairingTopic, pairingKey, { id, result: { relay: RELAY, responderPublicKey: publicKey } })
  }

  return { hosts, pair }
}

function agreeOnKey(peerHex: string) {
  const own = generateKeyPairSync('x25519')
  const x = Buffer.from(peerHex, 'hex').toString('base64url')
  const peer = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'X25519', x } })
  const secret = diffieHellman({ privateKey: own.privateKey, publicKey: peer })
  return {
    key: Buffer.from(hkdfSync('sha256', secret, '', '', 32)),
    publicKey: Buffer.from(own.publicKey.export({ format: 'jwk' }).x ?? '', 'base64url').toString('hex'),
  }
}

/** An envelope is a zero byte, a 12-byte nonce, the cipher text and its tag. */
function seal(key: Buffer, payload: object): string {
  const nonce = randomBytes(12)
  const cipher = createCipheriv(CIPHER, key, nonce, { authTagLength: TAG_BYTES })
  const parts = [Buffer.of(0), nonce, cipher.update(JSON.stringify(payload)), cipher.final(), cipher.getAuthTag()]
  return Buffer.concat(parts).toString('base64')
}

function unseal(key: Buffer, message: string) {
  const envelope = Buffer.from(message, 'base64')
  const decipher = createDecipheriv(CIPHER, key, envelope.subarray(1, 13), { authTagLength: TAG_BYTES })
  return JSON.parse(decipher.update(envelope.subarray(13, -TAG_BYTES)).toString())
}
