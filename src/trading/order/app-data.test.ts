import { MetadataApi } from '@cowprotocol/cow-sdk'
import { ViemAdapter } from '@cowprotocol/sdk-viem-adapter'
import { createPublicClient, custom } from 'viem'
import { expect, it } from 'vitest'
import { OWNER } from '../testing/fixtures.ts'
import { buildAppData, parseAppData } from './app-data.ts'

const provider = createPublicClient({
  transport: custom({ request: () => Promise.reject(new Error('No chain here.')) }),
})
const sdk = new MetadataApi(new ViemAdapter({ provider }))
const hook = { target: OWNER, gasLimit: '50000', callData: '0x1234', dappId: 'a' }

it.each([
  [{ appCode: 'Plainswap' }, { orderClass: 'market', slippage: { bps: 55, automatic: true } }],
  [
    { appCode: 'Other', partnerFee: { volumeBps: 25, recipient: OWNER } },
    { orderClass: 'limit', hooks: { pre: [hook], post: [hook] }, replaces: `0x${'ab'.repeat(56)}` },
  ],
])('is a valid document, written and hashed as cow-sdk would: %j', async (deployment, details) => {
  const { document, hash } = buildAppData(deployment, details)
  expect(await sdk.validateAppDataDoc(JSON.parse(document))).toEqual({ success: true })
  expect(await sdk.getAppDataInfo(JSON.parse(document))).toMatchObject({ appDataContent: document, appDataHex: hash })
  expect(parseAppData(document)).toMatchObject({ orderClass: details.orderClass, hooks: details.hooks })
})

it.each([undefined, '', '{', 'null', '{"metadata":{"orderClass":7,"hooks":"x"}}'])(
  'takes %j for a plain swap',
  (document) => {
    expect(parseAppData(document)).toEqual({ orderClass: 'market' })
  },
)
