import { COW_EIP712_TYPES } from '@cowprotocol/cow-sdk'
import {
  createWalletClient,
  encodeFunctionData,
  erc20Abi,
  http,
  keccak256,
  maxUint256,
  publicActions,
  stringify,
  toHex,
  zeroAddress,
} from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { coreTokens, isNative, wrappedToken } from '../../market/tokens.ts'
import { checkAgainstOpenApi } from './openapi.ts'

export type Trader = Awaited<ReturnType<typeof createTrader>>

export function tokenOn(chainId, symbol) {
  return coreTokens(chainId).find((token) => token.symbol === symbol).address
}

export function approval(token, amount = maxUint256) {
  const args = [COW_CONTRACTS.vaultRelayer, amount] as const
  return { to: token, data: encodeFunctionData({ abi: erc20Abi, functionName: 'approve', args }) }
}

/**
 * A funded account that talks to the sandbox with viem and fetch alone, exempt from its conditions.
 * Its default order sells 100 USDC for WETH.
 */
export async function createTrader(sandbox, chainId = 8453) {
  const controls = sandbox.controls(chainId)
  const account = privateKeyToAccount(generatePrivateKey())
  const { address } = account
  const transport = http(controls.rpcUrl, { retryCount: 0, fetchOptions: { headers: controls.exemptHeaders } })
  const client = createWalletClient({ account, transport }).extend(publicActions)
  const domain = { name: 'Gnosis Protocol', version: 'v2', chainId, verifyingContract: COW_CONTRACTS.settlement }
  await controls.fund(address)

  async function api(method, path, body?) {
    const headers = { 'content-type': 'application/json', ...controls.exemptHeaders }
    const response = await fetch(`${controls.root}/api${path}`, { method, headers, body: body && stringify(body) })
    const isJson = response.headers.get('content-type')?.includes('json')
    const reply = { status: response.status, body: await (isJson ? response.json() : response.text()) }
    if (isJson) checkAgainstOpenApi(method, `/api${path}`, reply)
    return reply
  }

  async function sign({ metadata = {}, ...changes } = {}) {
    const order = {
      sellToken: tokenOn(chainId, 'USDC'),
      buyToken: wrappedToken(chainId).address,
      receiver: zeroAddress,
      sellAmount: 100_000_000n,
      buyAmount: 33n * 10n ** 15n,
      validTo: (await controls.now()) + 1800,
      appData: JSON.stringify({ metadata }),
      feeAmount: 0n,
      kind: 'sell',
      partiallyFillable: false,
      sellTokenBalance: 'erc20',
      buyTokenBalance: 'erc20',
      ...changes,
    }
    const signature = await account.signTypedData(typedOrder(order))
    return { from: address, signingScheme: 'eip712', signature, ...order }
  }

  function typedOrder(order) {
    const appData = order.appData.startsWith('0x') ? order.appData : keccak256(toHex(order.appData))
    return { domain, types: COW_EIP712_TYPES, primaryType: 'Order', message: { ...order, appData } }
  }

  const post = async (changes?) => api('POST', '/v1/orders', await sign(changes))
  const send = async (call) =>
    client.getTransactionReceipt({ hash: await client.sendTransaction({ ...call, chain: null }) })

  return {
    account,
    address,
    client,
    domain,
    api,
    sign,
    typedOrder,
    post,
    send,
    approve: (token, amount?) => send(approval(token, amount)),
    order: async (uid) => (await api('GET', `/v1/orders/${uid}`)).body,
    stage: async (uid) => (await api('GET', `/v1/orders/${uid}/status`)).body.type,
    async place(changes?) {
      const { status, body } = await post(changes)
      if (status !== 201) throw new Error(`The order was refused: ${JSON.stringify(body)}`)
      return body
    },
    async cancel(orderUids) {
      const types = { OrderCancellations: [{ name: 'orderUids', type: 'bytes[]' }] }
      const message = { orderUids }
      const signature = await account.signTypedData({ domain, types, primaryType: 'OrderCancellations', message })
      return api('DELETE', '/v1/orders', { orderUids, signature, signingScheme: 'eip712' })
    },
    balance: (token, owner = address) =>
      isNative({ address: token })
        ? client.getBalance({ address: owner })
        : client.readContract({ address: token, abi: erc20Abi, functionName: 'balanceOf', args: [owner] }),
  }
}
