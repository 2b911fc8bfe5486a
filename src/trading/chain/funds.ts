import { encodeFunctionData } from 'viem'
import { getCode } from 'viem/actions'
import type { Address } from '../../market/address.ts'
import { asErc20, nativeToken, type Token } from '../../market/tokens.ts'
import { message } from '../message.ts'
import { TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import { tokenAbi } from './abis.ts'
import { allowanceRead, balanceRead } from './balances.ts'
import { type Call, fromChain, readMany, wouldSucceed } from './read.ts'

/** EIP-7702: an account with a key that has borrowed a contract's code. */
const DELEGATION_PREFIX = '0xef0100'

/** What an account has to pay with. For the native coin, the allowance is that of its wrapped form. */
export interface Funds {
  balance: bigint
  nativeBalance: bigint
  allowance: bigint
  /** Like USDT, the token refuses to change one non-zero allowance to another. */
  mustResetAllowance: boolean
}

export async function readFunds(venue: Venue, owner: Address, token: Token): Promise<Funds> {
  const erc20 = asErc20(token)
  const [{ result: balance }, { result: nativeBalance }, { result: allowance }] = await readMany(venue, [
    balanceRead(token, owner),
    balanceRead(nativeToken(token.chainId), owner),
    allowanceRead(venue, erc20, owner),
  ])
  if (balance === undefined || nativeBalance === undefined || allowance === undefined) {
    throw new TradeError(message('balanceUnreported', { symbol: token.symbol }))
  }
  const approves = (amount: bigint) => wouldSucceed(venue, owner, approveCall(venue, erc20, amount))
  const mustResetAllowance = allowance > 0n && !(await approves(1n)) && (await approves(0n))
  return { balance, nativeBalance, allowance, mustResetAllowance }
}

export function approveCall({ contracts }: Venue, token: Token, amount: bigint): Call {
  const data = encodeFunctionData({ abi: tokenAbi, functionName: 'approve', args: [contracts.vaultRelayer, amount] })
  return { to: token.address, data }
}

/** A contract account has no key, so it cannot sign and must confirm its orders on chain. */
export async function isContractAccount(venue: Venue, address: Address): Promise<boolean> {
  const code = await fromChain(venue, getCode(venue.rpc, { address }))
  return !!code && !code.startsWith(DELEGATION_PREFIX)
}
