import { expect, test } from 'vitest'
import { NETWORKS } from '../market/networks.ts'
import { intentLink, writeLink } from './link.ts'
import { openLink } from './testing/open-link.ts'
import { formatReading, readSentence } from './testing/read-sentence.ts'

const SAFE = '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed'
const TOKEN = '0x532f27101965dd16442E59d40670FaF5eBB142E4'
const paying = (recipient, chainId = '8453/') =>
  openLink(`/#/${chainId}swap?recipient=${encodeURIComponent(recipient)}`)

const SHORT_NAMES = 'eth arb1 avax base bnb gno ink linea oeth plasma matic sep'.split(' ')
const FORMS = NETWORKS.flatMap((network, at) =>
  [
    `${SHORT_NAMES[at]}:${SAFE}`,
    `${SHORT_NAMES[at].toUpperCase()}:${SAFE.toLowerCase()}`,
    `eip155:${network.id}:${SAFE}`,
    `ethereum:${SAFE}@${network.id}`,
    `ethereum:${SAFE}@0x${network.id.toString(16)}`,
    `${network.blockExplorer}/address/${SAFE}#tokentxns`,
  ].map((written) => ({ written, network })),
)

test.each(FORMS)('$written is a recipient on $network.name, and nowhere else', ({ written, network }) => {
  const other = NETWORKS.find(({ id }) => id !== network.id)
  const mismatch = `That address is for ${network.name}, and this trade is on ${other.name}.`
  const sentence = (place) => formatReading(readSentence(`swap 100 USDC for WETH${place} and send it to ${written}`))

  const paid = { recipient: SAFE, chain: network.slug }
  for (const place of [` on ${network.slug}`, '']) expect(sentence(place)).toMatchObject({ draft: paid, warnings: [] })
  const misplaced = sentence(` on ${other.slug}`)
  expect(misplaced.warnings).toMatchObject([{ code: 'cross_chain', message: expect.stringContaining(mismatch) }])
  expect(misplaced.draft.recipient).toBeUndefined()

  for (const id of [`${network.id}/`, '']) expect(paying(written, id)).toMatchObject({ draft: paid, problems: [] })
  const { draft, problems } = paying(written, `${other.id}/`)
  expect([draft.recipient, problems]).toEqual([undefined, [expect.stringContaining(mismatch)]])
})

test.each([` base:${SAFE}\u200b\n`, `base: ${SAFE}`, `base：${SAFE}`, `www.basescan.org/address/${SAFE}/`])(
  '%j is pasted as a recipient',
  (written) => expect(paying(written)).toMatchObject({ draft: { recipient: SAFE }, problems: [] }),
)

test.each([
  [`zksync:${SAFE}`, '“zksync”'],
  [`scr:${SAFE}`, '“scr”'],
  [`basesep:${SAFE}`, '“basesep”'],
  [`eip155:324:${SAFE}`, '“324”'],
  [`https://basescan.org.example.com/address/${SAFE}`, '“basescan.org.example.com”'],
  [`https://sepolia.basescan.org/address/${SAFE}`, '“sepolia.basescan.org”'],
  [`https://basescan.org/token/${TOKEN}?a=${SAFE}`, 'address'],
  [`ethereum:${TOKEN}@8453/transfer?address=${SAFE}&uint256=1`, 'address'],
  [`base:${SAFE.replace('aA', 'Aa')}`, 'address'],
  [`base:0x${'0'.repeat(40)}`, 'address'],
])('%s is no recipient', (written, cause) => {
  const { draft, problems } = paying(written)
  expect([draft.recipient, problems]).toEqual([undefined, [expect.stringContaining(cause)]])
  const reading = formatReading(readSentence(`swap 1 ETH for DAI, send to ${written}`))
  expect(reading.draft.recipient).toBeUndefined()
  expect(reading.warnings).toMatchObject([{ message: expect.stringContaining(cause) }])
})

test('a link remembers which network its recipient was for', () => {
  const { draft, options } = paying(`base:${SAFE}`)
  const moved = { ...draft, chain: 'gnosis' }
  expect(openLink(writeLink(moved, options))).toEqual({
    draft: moved,
    options: { recipientChain: 'base' },
    problems: [],
  })
})

test.each([
  `buy https://basescan.org/token/${TOKEN} with 100 USDC`,
  `swap 100 USDC for https://basescan.org/token/${TOKEN.toLowerCase()}?a=${SAFE}#balances.`,
  `swap 100 USDC to basescan.org/address/${TOKEN} on Base`,
  `buy BRETT (https://base.blockscout.com/token/${TOKEN}) with 100 USDC`,
  `swap 100 USDC for base:${TOKEN}`,
  `swap 100 USDC for eip155:8453/erc20:${TOKEN}`,
])('%s buys that token on its network', (text) => {
  const { draft, warnings, entities } = readSentence(text)
  expect({ draft, warnings }).toEqual({
    draft: readSentence(`swap 100 USDC for ${TOKEN} on Base`).draft,
    warnings: [],
  })
  for (const { raw, start, end } of entities) expect(raw).toBe(text.slice(start, end))
})

test.each([
  `swap 100 USDC on Gnosis for https://basescan.org/token/${TOKEN}`,
  `swap 100 gno:${SAFE} for base:${TOKEN}`,
])('%s leaves out the token of the other network', (text) => {
  const { draft, warnings, link } = formatReading(readSentence(text))
  expect([draft.chain, draft.buyToken, link]).toEqual(['gnosis', undefined, intentLink(text)])
  expect(warnings).toMatchObject([{ code: 'cross_chain', message: expect.stringContaining('is for Base') }])
})

test('a label before an address is not a network', () => {
  const { draft, warnings } = readSentence(`swap 100 USDC for ETH, recipient:${SAFE}`)
  expect([draft.recipient, draft.chain, warnings]).toEqual([SAFE, undefined, []])
})
