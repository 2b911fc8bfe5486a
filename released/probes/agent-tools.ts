import { createWalletClient, http, keccak256, publicActions, toHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { request } from './api.ts'

const USDT = '0xdAC17F958D2ee523a2206206994597C13D831ec7'
const SWAP = { chain: 'ethereum', sellToken: 'USDC', buyToken: 'WETH', amount: '1000' }
const HEADERS = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' }

/** The same play account in every run, so that its address needs no mask. */
export const getPlayAccount = (name) => privateKeyToAccount(keccak256(toHex(`Plainswap plays as ${name}`)))

const QUOTES = [
  {},
  { chain: 1, sellToken: ' $usdc ', amount: '1,500.50' },
  { amount: '1000.1234567' },
  { amount: '0.5', amountSide: 'buy' },
  { sellToken: 'WETH', buyToken: 'USDC', amountUnit: 'usd' },
  { buyToken: 'ETH', slippageBps: 400, expirySeconds: 600 },
  { amount: '2' },
  { sellToken: 'WETH', buyToken: 'USDC', amount: '1', limitPrice: '4000', limitPriceOf: 'sell', limitPriceUnit: 'usd' },
  { limitPrice: '3300', limitPriceOf: 'buy' },
  { amount: '25', amountUnit: 'percent' },
]

const BUILDS = [
  { amount: '25', amountUnit: 'percent' },
  { sellToken: 'ETH', buyToken: 'USDC', amount: '500', amountSide: 'buy' },
  { limitPrice: '2000', limitPriceOf: 'buy', fillOrKill: true, expirySeconds: 3600 },
  { slippageBps: 1200 },
  { slippageBps: 1200, acknowledge: ['slippage'] },
  { limitPrice: '1000000', limitPriceOf: 'buy', acknowledge: ['loss', 'price', 'costs'] },
  { recipient: USDT },
  { slippage: 1 },
  { type: 'twap' },
  { chain: 'solana' },
  { amount: 0.1 },
  { amount: '-1' },
  { amount: '1000,000' },
  { owner: '0x1234' },
  { limitPrice: '2000' },
  { type: 'limit' },
  { type: 'market', limitPrice: '2000' },
  { limitPrice: '2000', limitPriceOf: 'buy', slippageBps: 50 },
  { buyToken: 'BTC' },
  { buyToken: 'NOPE' },
  { buyToken: 'USDC' },
  { sellToken: 'ETH' },
  { amount: '20000' },
  { expirySeconds: 5 },
  { owner: USDT },
]

/** Leaves out what differs between runs. A time stays, as its distance from now to the nearest ten minutes. */
function mask(answer, url) {
  const formatTime = (ms) => `<in ${Math.round((ms - Date.now()) / 600_000) * 10} minutes>`
  const text = JSON.stringify(answer)
    .replaceAll(url, '<server>')
    .replace(/0x[0-9a-f]{112}\b/g, '<uid>')
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (time) => formatTime(Date.parse(time)))
    .replace(/(?<="validTo":)\d+/g, (seconds) => `"${formatTime(seconds * 1000)}"`)
    .replace(/(?<="quoteId":)\d+/g, '"<integer>"')
    .replace(/(?<="txHashes":\[")0x[0-9a-f]{64}/g, '<hash>')
  return JSON.parse(text)
}

/** A session with a fresh Practice server, in plain JSON-RPC. Gives each answer by what was asked. */
export async function probeAgentTools(url) {
  const answers = {}
  const [account, stranger] = ['an agent', 'a stranger'].map(getPlayAccount)
  const owner = account.address
  const post = (path, body) => request(url + path, { method: 'POST', headers: HEADERS, body: JSON.stringify(body) })
  const rpc = (method, params) => post('/mcp', { jsonrpc: '2.0', id: 1, method, params })
  const control = async (path, body) => (await post(`/sandbox/1/${path}`, body)).body

  async function call(name, input, label = JSON.stringify(input)) {
    const {
      isError = false,
      content,
      structuredContent,
    } = (await rpc('tools/call', { name, arguments: input })).body.result
    const answer = JSON.parse(content[0].text)
    const isStructured = JSON.stringify(structuredContent) === JSON.stringify(answer)
    answers[`${name} ${label}`] = mask({ isError, isStructured, ...answer }, url)
    return answer
  }
  const quote = (changes) => call('get_quote', { ...SWAP, ...changes }, JSON.stringify(changes))
  const build = (changes) => call('build_order', { ...SWAP, owner, ...changes }, JSON.stringify(changes))
  const getOrder = ({ uid }, label) => call('get_order', { chain: 'ethereum', uid }, label)
  const sign = async ({ order, typedData }, by = account) => ({ order, signature: await by.signTypedData(typedData) })

  async function sendTransactions({ rpcUrl, transactions }) {
    const wallet = createWalletClient({ account, transport: http(rpcUrl), pollingInterval: 50 }).extend(publicActions)
    for (const { to, data, value } of transactions) {
      await wallet.waitForTransactionReceipt({ hash: await wallet.sendTransaction({ to, data, value: BigInt(value) }) })
    }
  }

  const client = { protocolVersion: '2025-06-18', capabilities: {}, clientInfo: { name: 'probe', version: '1' } }
  const { headers, body } = await rpc('initialize', client)
  const { protocolVersion, capabilities, serverInfo } = body.result
  answers.initialize = { headers, protocolVersion, capabilities, name: serverInfo.name }
  for (const tool of (await rpc('tools/list')).body.result.tools) answers[`the tool ${tool.name}`] = tool

  await control('solver', { paused: true })
  await call('sign_order', {})
  await call('list_networks', {})
  for (const text of ['swap 1000 USDC for WETH on Ethereum', 'swap 5 USDC for ETH on Solana', 'hello', ' ']) {
    await call('read_sentence', { text })
  }
  for (const token of ['usdc', 'ETH', 'BTC', 'NOPE', USDT]) await call('resolve_token', { chain: 'ethereum', token })
  for (const changes of QUOTES) await quote(changes)
  for (const changes of BUILDS) await build(changes)

  const addToken = async (symbol) => (await control('token', { symbol, name: symbol, decimals: 9, usd: '2' })).address
  await build({ buyToken: await addToken('MOO') })
  const buyToken = await addToken('DRY')
  await control('liquidity', { token: buyToken, available: false })
  await quote({ buyToken })
  await quote({ buyToken, amountSide: 'buy', amountUnit: 'usd' })

  const swap = await build({})
  const { order, signature } = await sign(swap)
  const diverted = { ...order.fields, receiver: stranger.address }
  const refused = {
    'before its approval': { order, signature },
    'signed by another': await sign(swap, stranger),
    'paying another': await sign({
      order: { ...order, fields: diverted },
      typedData: { ...swap.typedData, message: diverted },
    }),
    changed: { order: { ...order, fields: { ...order.fields, buyAmount: '1' } }, signature },
    'built in Live': { order: { ...order, mode: 'live' }, signature },
    'with a short signature': { order, signature: '0x1234' },
  }
  for (const [label, input] of Object.entries(refused)) await call('submit_order', input, label)
  await getOrder(swap, 'not yet placed')
  await sendTransactions(swap)
  for (const label of ['a swap', 'the same again']) await call('submit_order', { order, signature }, label)
  await getOrder(swap, 'open')
  await control('solver/run', { uid: swap.uid })
  await getOrder(swap, 'filled')

  // Orders are listed by the second in which they were made.
  await control('time', { advanceSeconds: 2 })
  const limit = await build({ sellToken: 'USDT', limitPrice: '1000', limitPriceOf: 'buy' })
  await sendTransactions(limit)
  await call('submit_order', await sign(limit), 'a limit order')
  await getOrder(limit, 'resting')
  await build({ sellToken: 'USDT' })
  for (const page of [{}, { limit: 1 }, { limit: 1, offset: 1 }]) {
    await call('list_orders', { chain: 'ethereum', owner, ...page }, JSON.stringify(page))
  }
  return answers
}
