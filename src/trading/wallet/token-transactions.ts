import { encodeFunctionData } from 'viem'
import { exactAmount } from '../../market/amounts.ts'
import type { Token } from '../../market/tokens.ts'
import { tokenAbi } from '../chain/abis.ts'
import { allowanceRead } from '../chain/balances.ts'
import { approveCall } from '../chain/funds.ts'
import { fromChain, readContract, wouldSucceed } from '../chain/read.ts'
import type { Hook } from '../order/app-data.ts'
import { message } from './transaction-message.ts'
import type { Transaction } from './transactions.ts'
import type { Signer } from './wallet.ts'

export function approval({ venue, wallet }: Signer, token: Token, amount: bigint, needed: bigint): Transaction {
  return {
    call: approveCall(venue, token, amount),
    tookEffect: async () => (await readContract(venue.rpc, allowanceRead(venue, token, wallet.address))) >= needed,
    // Wallets let the person edit the amount.
    shortfall: message('approvalShort', { needed: exactAmount(needed, token) }),
  }
}

export function approvalReset({ venue, wallet }: Signer, token: Token): Transaction {
  return {
    call: approveCall(venue, token, 0n),
    tookEffect: async () => (await readContract(venue.rpc, allowanceRead(venue, token, wallet.address))) === 0n,
    shortfall: message('approvalNotReset', { symbol: token.symbol }),
  }
}

/** A permit works once. Sent now, it can no longer change the allowance later. */
export function permitSpending({ venue, wallet }: Signer, { target, callData }: Hook): Transaction {
  const call = { to: target, data: callData }
  return { call, tookEffect: async () => !(await wouldSucceed(venue, wallet.address, call)) }
}

export async function wrapping(
  { venue, wallet }: Signer,
  direction: 'wrap' | 'unwrap',
  wrapper: Token,
  amount: bigint,
): Promise<Transaction> {
  const to = wrapper.address
  const balance = () =>
    readContract(venue.rpc, { address: to, abi: tokenAbi, functionName: 'balanceOf', args: [wallet.address] })
  const before = await fromChain(venue, balance())
  return direction === 'wrap'
    ? {
        call: { to, data: encodeFunctionData({ abi: tokenAbi, functionName: 'deposit' }), value: amount },
        tookEffect: async () => (await balance()) >= before + amount,
      }
    : {
        call: { to, data: encodeFunctionData({ abi: tokenAbi, functionName: 'withdraw', args: [amount] }) },
        tookEffect: async () => (await balance()) <= before - amount,
      }
}
