import { type Draft, otherSide, type Side } from '../intent/draft.ts'
import {
  exactAmount,
  formatDollars,
  fromAtoms,
  groupThousands,
  roundToAtoms,
  shortNumber,
  toAtoms,
} from '../market/amounts.ts'
import { networkById } from '../market/networks.ts'
import { isLess, over, parseRatio, type Ratio, ratio, times, toInteger, toSignificant } from '../market/ratio.ts'
import { isNative, type Token } from '../market/tokens.ts'
import { TradeError } from './trade-error.ts'

/** Far above any real supply, and low enough that the settlement contract's products cannot overflow. */
const MAX_ATOMS = 2n ** 128n

export interface StatedAmount {
  atoms: bigint
  /** How the figure came about, when it is not simply the one that was typed. */
  note?: string
}

/** Where the figures for a conversion come from. Each throws, in its caller's words, when it has none. */
export interface AmountSources {
  dollarPrice(side: Side): Ratio
  sellBalance(): bigint
}

/** The draft's amount in atoms of `token`, the one on the side that it measures. */
export function statedAmount(draft: Draft & { amount: string }, token: Token, sources: AmountSources): StatedAmount {
  const side = getAmountSide(draft)
  if (draft.amountUnit === 'usd') return amountFromDollars(draft.amount, token, dollarPriceAtFill(draft, side, sources))
  if (draft.amountUnit !== 'percent') return amountFromTokens(draft.amount, token)
  if (side === 'buy') throw new TradeError('A percentage is a share of the token you sell. Enter an amount.')
  return amountFromShare(draft.amount, token, sources.sellBalance())
}

/** "$1,000 of ETH at $2,000" is half an ETH, whatever ETH costs today. */
function dollarPriceAtFill(draft: Draft, side: Side, { dollarPrice }: AmountSources): Ratio {
  if (draft.type !== 'limit' || !draft.limitPrice || draft.limitPriceOf !== side) return dollarPrice(side)
  return times(parseRatio(draft.limitPrice), draft.limitPriceUnit === 'usd' ? ratio(1n) : dollarPrice(otherSide(side)))
}

export function amountFromTokens(amount: string, token: Token): StatedAmount {
  const atoms = checkedAtoms(toAtoms(amount, token), token)
  if (fromAtoms(atoms, token) === amount) return { atoms }
  return {
    atoms,
    note: `${token.symbol} has ${token.decimals} decimals, so the amount is cut to ${exactAmount(atoms, token)}.`,
  }
}

export function amountFromDollars(dollars: string, token: Token, price: Ratio): StatedAmount {
  // The price is an estimate, so digits past the eighth would only be noise to read in review.
  const atoms = checkedAtoms(toAtoms(toSignificant(over(parseRatio(dollars), price), 8), token), token)
  const rate = `$${shortNumber(price)} per ${token.symbol}`
  return { atoms, note: `${formatDollars(parseRatio(dollars))} is ${exactAmount(atoms, token)} at ${rate}.` }
}

export function amountFromShare(percent: string, token: Token, balance: bigint): StatedAmount {
  const { name } = networkById(token.chainId)
  const share = parseRatio(percent)
  if (isLess(ratio(100n), share)) throw new TradeError('A share of your balance cannot be over 100%.')
  if (balance === 0n) throw new TradeError(`You hold no ${token.symbol} on ${name}. Add some, or sell another token.`)

  const asked = toInteger(times(share, ratio(balance, 100n)))
  const most = spendable(balance, token)
  const whole = `${groupThousands(percent)}% of your ${exactAmount(balance, token)} on ${name}`
  if (asked === balance && asked === most) return { atoms: checkedAtoms(asked, token) }
  if (asked <= most) return { atoms: checkedAtoms(asked, token), note: `${whole} is ${exactAmount(asked, token)}.` }
  if (most === 0n)
    throw new TradeError(`Your ${token.symbol} on ${name} only just covers network fees. Add more to trade it.`)
  return { atoms: most, note: `${whole}, less ${exactAmount(asked - most, token)} kept for network fees.` }
}

/** The most that can be sold while the wallet can still pay for a transaction. */
export function spendable(balance: bigint, token: Token): bigint {
  if (!isNative(token)) return balance
  const reserve = roundToAtoms(parseRatio(networkById(token.chainId).gasReserve), token)
  return balance > reserve ? balance - reserve : 0n
}

export function getAmountSide(draft: Draft) {
  return draft.amountSide ?? 'sell'
}

export function checkedAtoms(atoms: bigint, token: Token): bigint {
  if (atoms === 0n)
    throw new TradeError(`That amount is too small: the smallest possible is ${exactAmount(1n, token)}.`)
  if (atoms > MAX_ATOMS)
    throw new TradeError(
      `That amount is too large: it is more ${token.symbol} than an order can hold. Enter a smaller amount.`,
    )
  return atoms
}
