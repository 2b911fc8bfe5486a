import { type Address, encodeFunctionData, erc20Abi, type Hex, toHex } from 'viem'
import { NATIVE_ADDRESS, sameAddress } from '../../market/address.ts'
import { isNative } from '../../market/tokens.ts'
import { RESERVE, readBalance, setBalance } from '../chain/tokens.ts'
import type { BridgeConditions } from './conditions.ts'
import type { QuoteAnswer } from './quote.ts'
import { convert, type End, type Route } from './route.ts'

/** The account that pays deliveries and refunds. Nobody has its key; anvil impersonates it. */
const TREASURY = '0x5017e50000000000000000000000000000000004'

type Status = 'PENDING_DEPOSIT' | 'INCOMPLETE_DEPOSIT' | 'PROCESSING' | 'SUCCESS' | 'REFUNDED' | 'FAILED'

export type Deposit = ReturnType<typeof createDeposit>

/** One deposit address. What it has received is read from the chain, as a balance: the native coin leaves no log. */
export function createDeposit(address: Address, route: Route, answer: QuoteAnswer) {
  const { origin, destination } = route
  const { chain, book } = origin.exchange
  const { quote, quoteRequest } = answer
  let status: Status = 'PENDING_DEPOSIT'
  let updatedAt = chain.date()
  let received = 0n
  let readAtRevision = -1
  let payout: { amount: bigint; hash: Hex; refundReason?: string } | undefined

  function become(next: Status) {
    if (next !== status) updatedAt = chain.date()
    status = next
  }

  async function watch() {
    if (readAtRevision === chain.revision()) return
    readAtRevision = chain.revision()
    received = await readBalance(chain, origin.token.address, address)
    if (received > 0n) become(received < BigInt(quote.minAmountIn) ? 'INCOMPLETE_DEPOSIT' : 'PROCESSING')
  }

  async function refundIfDue(refundReason: string) {
    if (chain.date().getTime() < Date.parse(quoteRequest.deadline)) return
    const amount = received - BigInt(quote.refundFee)
    if (amount <= 0n) return become('FAILED')
    payout = { amount, hash: await pay(origin, quoteRequest.refundTo, amount), refundReason }
    become('REFUNDED')
  }

  async function deliver() {
    const amount = convert(route, received)
    if (amount < BigInt(quote.minAmountOut)) return refundIfDue('AMOUNT_LESS_THAN_MIN_AMOUNT_OUT')
    payout = { amount, hash: await pay(destination, quoteRequest.recipient, amount) }
    become('SUCCESS')
  }

  /** Moves on by one stage, if one is due. */
  async function advance({ delivery, pausedNetworks }: BridgeConditions): Promise<void> {
    const before = status
    if (status === 'PENDING_DEPOSIT' || status === 'INCOMPLETE_DEPOSIT') await watch()
    const isPaused = [origin, destination].some(({ token }) => pausedNetworks.includes(token.chainId))
    if (status !== before || delivery === 'held' || isPaused) return
    if (status === 'INCOMPLETE_DEPOSIT') await refundIfDue('PARTIAL_DEPOSIT')
    else if (status === 'PROCESSING') await (delivery === 'failed' ? become('FAILED') : deliver())
  }

  function format() {
    const fills = [...book.orders.values()]
      .filter(({ terms }) => sameAddress(terms.receiver, address))
      .flatMap(({ onChain }) => onChain.trades.map(({ txHash }) => txHash))
    const [delivered, refunded] = status === 'SUCCESS' ? [payout] : [undefined, payout]
    const listed = (hashes: (Hex | undefined)[]) => hashes.flatMap((hash) => (hash ? [{ hash, explorerUrl: '' }] : []))
    const swapDetails = {
      depositedAmount: received > 0n ? `${received}` : null,
      amountIn: delivered ? `${received}` : null,
      amountOut: delivered ? `${delivered.amount}` : null,
      refundedAmount: `${refunded?.amount ?? 0}`,
      refundReason: refunded?.refundReason ?? null,
      originChainTxHashes: listed([...fills, refunded?.hash]),
      destinationChainTxHashes: listed([delivered?.hash]),
    }
    return { status, updatedAt: updatedAt.toISOString(), quoteResponse: answer, swapDetails }
  }

  // A payment fails if the recipient refuses it, or its network has died.
  return { format, advance: (conditions: BridgeConditions) => advance(conditions).catch(() => become('FAILED')) }
}

async function pay({ token, exchange: { chain } }: End, to: Address, amount: bigint): Promise<Hex> {
  await Promise.all([
    chain.rpc('anvil_impersonateAccount', TREASURY),
    ...[NATIVE_ADDRESS, token.address].map((held) =>
      setBalance(chain, { token: held as Address, owner: TREASURY, amount: RESERVE }),
    ),
  ])
  if (isNative(token)) return chain.send({ from: TREASURY, to, data: '0x', value: toHex(amount) })
  const data = encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args: [to, amount] })
  return chain.send({ from: TREASURY, to: token.address, data })
}
