import { createWalletClient, encodeFunctionData, http, parseAbi, publicActions, toHex } from 'viem'
import { ownCode } from '../../sandbox/chain/bytecode.ts'

const abi = parseAbi(['function execute((address to, uint256 value, bytes data)[] calls)'])

/** EIP-5792's methods for a key, as MetaMask has them: its first batch also delegates the account (EIP-7702). */
export async function createBatchMethods(account, { rpcUrl, chainId }) {
  const client = createWalletClient({ account, transport: http(rpcUrl), pollingInterval: 20 }).extend(publicActions)
  const deployment = await client.sendTransaction({ data: ownCode('BatchExecutor') })
  const { contractAddress } = await client.waitForTransactionReceipt({ hash: deployment })
  const isDelegated = async () => !!(await client.getCode(account))

  return {
    async wallet_getCapabilities() {
      return { [toHex(chainId)]: { atomic: { status: (await isDelegated()) ? 'supported' : 'ready' } } }
    },
    async wallet_sendCalls([{ calls }]) {
      const args = [calls.map(({ to, value = 0, data }) => ({ to, value: BigInt(value), data }))]
      const authorizationList = (await isDelegated())
        ? undefined
        : [await client.signAuthorization({ contractAddress, executor: 'self' })]
      const call = { to: account.address, data: encodeFunctionData({ abi, args }), gas: 2_000_000n }
      return { id: await client.sendTransaction({ ...call, authorizationList }) }
    },
    async wallet_getCallsStatus([id]) {
      const receipt = await client.request({ method: 'eth_getTransactionReceipt', params: [id] })
      const status = receipt ? { '0x1': 200, '0x0': 500 }[receipt.status] : 100
      return { version: '2.0.0', id, chainId: toHex(chainId), atomic: true, status, receipts: receipt ? [receipt] : [] }
    },
  }
}
