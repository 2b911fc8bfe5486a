import { createHash, createPrivateKey, sign } from 'node:crypto'

const BASE58_DIGITS = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'
const PKCS8_ED25519 = Buffer.from('302e020100300506032b657004220420', 'hex')

const sha256 = (text: string) => createHash('sha256').update(text).digest()

/** No secret: anyone can sign with it, which is why only Practice accepts it. */
const KEY = createPrivateKey({
  key: Buffer.concat([PKCS8_ED25519, sha256('Plainswap sandbox bridge')]),
  format: 'der',
  type: 'pkcs8',
})

/** By Node's own Ed25519 and a base58 of our own, so that it shares nothing with the page's check. */
export function signQuote(fields: Record<string, unknown>): string {
  const digest = toBase58(sha256(JSON.stringify(fields, Object.keys(fields).sort())))
  return `ed25519:${toBase58(sign(null, Buffer.from(digest), KEY))}`
}

function toBase58(bytes: Buffer): string {
  let text = ''
  for (let rest = BigInt(`0x${bytes.toString('hex')}`); rest > 0n; rest /= 58n) {
    text = BASE58_DIGITS.charAt(Number(rest % 58n)) + text
  }
  return '1'.repeat(bytes.findIndex((byte) => byte > 0)) + text
}
