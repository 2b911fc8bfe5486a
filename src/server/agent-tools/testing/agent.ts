import assert from 'node:assert/strict'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { createWalletClient, erc20Abi, http, publicActions } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'

/** The SDK's own client with a throwaway key. It knows of the server only what the answers say. */
export async function connectAgent(transport, mode = 'practice') {
  const client = new Client({ name: 'test', version: '0' })
  await client.connect(transport)
  // From here on the client holds each answer to the tool's output schema.
  const { tools } = await client.listTools()
  const account = privateKeyToAccount(generatePrivateKey())
  const chainAt = (rpcUrl) => createWalletClient({ account, transport: http(rpcUrl) }).extend(publicActions)

  async function answerTo(name, input, { isError }) {
    const result = await client.callTool({ name, arguments: input })
    const { text } = result.content[0]
    const answer = JSON.parse(text)
    assert.equal(!!result.isError, isError, text)
    assert.equal(answer.mode, mode)
    assert.match(answer.notice, mode === 'live' ? /real funds/ : /valid on the real chain.*throwaway key/)
    if (!isError) assert.deepEqual(result.structuredContent, answer)
    return answer
  }
  const call = (name, input = {}) => answerTo(name, input, { isError: false })

  async function send({ rpcUrl, transactions }) {
    const chain = chainAt(rpcUrl)
    for (const { to, data, value } of transactions) {
      const hash = await chain.sendTransaction({ to, data, value: BigInt(value) })
      assert.equal((await chain.waitForTransactionReceipt({ hash })).status, 'success')
    }
  }
  const sign = async ({ order, cancellation, typedData }) => ({
    ...(order ? { order } : { cancellation }),
    signature: await account.signTypedData(typedData),
  })

  return {
    client,
    tools,
    owner: account.address,
    call,
    refusal: async (name, input) => (await answerTo(name, input, { isError: true })).error,
    send,
    sign,
    async place(built) {
      await send(built)
      return call('submit_order', await sign(built))
    },
    async placeAll(built) {
      await send(built)
      for (const one of built.toSign) await call('submit_order', await sign(one))
    },
    balance: (rpcUrl, { address }) =>
      chainAt(rpcUrl).readContract({ address, abi: erc20Abi, functionName: 'balanceOf', args: [account.address] }),
  }
}
