import {
  type Address,
  concat,
  encodeAbiParameters,
  erc20Abi,
  keccak256,
  pad,
  parseAbiParameters,
  size,
  stringToHex,
  toHex,
} from 'viem'
import { sameAddress } from '../../market/address.ts'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { isNative, type Token, wrappedToken } from '../../market/tokens.ts'
import { type OwnContract, ownCode, weth9Code } from './bytecode.ts'
import type { Chain } from './chain.ts'
import { type Installation, install } from './install.ts'

/** What the settlement contract holds of each token. The solver pays traders out of it. */
export const RESERVE = 2n ** 160n

const BALANCES_SLOT = toHex(3, { size: 32 })
const CIRCLE_TOKENS = ['USDC', 'EURC']
const PERMIT_TOKENS = ['AAVE', 'ARB', 'COW', 'GHO', 'OP', 'sDAI', 'sUSDe', 'USDe', 'USDS', 'USDT0', 'weETH', 'wstETH']

const CONTRACT_BY_KIND = {
  plain: 'PlainToken',
  bytes32Symbol: 'Bytes32Token',
  costlyPermit: 'CostlyPermitToken',
} as const

type Balance = { token: Address; owner: Address; amount: bigint }

export function tokenContract(token: Token, contract = chooseContract(token)): Installation {
  const { address, chainId, name, symbol, decimals } = token
  if (sameAddress(address, wrappedToken(chainId).address)) return { address, creationCode: weth9Code() }
  const details = encodeAbiParameters(parseAbiParameters('string, string, uint8'), [name, symbol, decimals])
  return { address, creationCode: ownCode(contract, details) }
}

function chooseContract({ chainId, symbol }: Token): OwnContract {
  if (chainId === 56) return 'PlainToken'
  if (chainId === 1 && symbol === 'USDT') return 'TetherToken'
  if (CIRCLE_TOKENS.includes(symbol)) return 'CircleToken'
  return PERMIT_TOKENS.includes(symbol) ? 'PermitToken' : 'PlainToken'
}

export async function addToken(chain: Chain, token: Token, kind: keyof typeof CONTRACT_BY_KIND): Promise<void> {
  await install(chain, [tokenContract(token, CONTRACT_BY_KIND[kind])])
  await setBalance(chain, { token: token.address, owner: COW_CONTRACTS.settlement, amount: RESERVE })
  await chain.mine()
}

/** WETH9 calls itself Wrapped Ether on every network. */
export async function nameWrappedToken(chain: Chain, { address, name, symbol }: Token): Promise<void> {
  const writes = [name, symbol].map((text, slot) => {
    const shortString = concat([stringToHex(text, { size: 31 }), toHex(size(stringToHex(text)) * 2, { size: 1 })])
    return chain.rpc('anvil_setStorageAt', address, toHex(slot), shortString)
  })
  await Promise.all(writes)
}

export function readBalance(chain: Chain, token: Address, owner: Address): Promise<bigint> {
  return isNative({ address: token })
    ? chain.client.getBalance({ address: owner })
    : chain.client.readContract({ address: token, abi: erc20Abi, functionName: 'balanceOf', args: [owner] })
}

export async function setBalance(chain: Chain, { token, owner, amount }: Balance): Promise<void> {
  if (isNative({ address: token })) await chain.rpc('anvil_setBalance', owner, toHex(amount))
  else {
    const slot = keccak256(concat([pad(owner), BALANCES_SLOT]))
    await chain.rpc('anvil_setStorageAt', token, slot, toHex(amount, { size: 32 }))
  }
  chain.noteChange()
}
