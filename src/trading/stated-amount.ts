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
import { type Message, message } from './message.ts'
import { type DollarPrices, noDollarPrice, type SideTokens } from './prices.ts'
import { TradeError } from './trade-error.ts'

/** Far above any real supply, and low enough that the settlement contract's products cannot overflow. */
const MAX_ATOMS = 2n ** 128n

export interface StatedAmount {
  atoms: bigint
  /** How the figure came about, when it is not simply the one that was typed. */
  note?: Message
}

/** The figures for a conversion. */
interface AmountSources {
  tokens: SideTokens
  prices?: DollarPrices
  /** Of the token that is sold. */
  balance?: bigint
}

/** The draft's amount in atoms of `token`, the one on the side that it measures. */
export function statedAmount(draft: Draft & { amount: string }, token: Token, sources: AmountSources): StatedAmount {
  const side = getAmountSide(draft)
  if (draft.amountUnit === 'usd') return amountFromDollars(draft.amount, token, getPriceAtFill(draft, token, sources))
  if (draft.amountUnit !== 'percent') return amountFromTokens(draft.amount, token)
  if (side === 'buy') throw new TradeError(message('shareOfBought'))
  return amountFromShare(draft.amount, token, sources.balance ?? 0n)
}

/** "$1,000 of ETH at $2,000" is half an ETH, whatever ETH costs today. */
function getPriceAtFill(draft: Draft, token: Token, { tokens, prices }: AmountSources): Ratio {
  const side = getAmountSide(draft)
  function dollarPrice(priced: Side): Ratio {
    if (!prices?.[priced]) throw noDollarPrice(tokens[priced] ?? token)
    return prices[priced]
  }
  if (draft.type !== 'limit' || !draft.limitPrice || draft.limitPriceOf !== side) return dollarPrice(side)
  return times(parseRatio(draft.limitPrice), draft.limitPriceUnit === 'usd' ? ratio(1n) : dollarPrice(otherSide(side)))
}

export function amountFromTokens(amount: string, token: Token): StatedAmount {
  const atoms = checkedAtoms(toAtoms(amount, token), token)
  if (fromAtoms(atoms, token) === amount) return { atoms }
  return {
    atoms,
    note: message('amountCut', { symbol: token.symbol, decimals: token.decimals, amount: exactAmount(atoms, token) }),
  }
}

export function amountFromDollars(dollars: string, token: Token, price: Ratio): StatedAmount {
  // The price is an estimate, so digits past the eighth would only be noise to read in review.
  const atoms = checkedAtoms(toAtoms(toSignificant(over(parseRatio(dollars), price), 8), token), token)
  const note = message('dollarsConverted', {
    dollars: formatDollars(parseRatio(dollars)),
    amount: exactAmount(atoms, token),
    price: `$${shortNumber(price)}`,
    symbol: token.symbol,
  })
  return { atoms, note }
}

export function amountFromShare(percent: string, token: Token, balance: bigint): StatedAmount {
  const { name: network } = networkById(token.chainId)
  const share = parseRatio(percent)
  if (isLess(ratio(100n), share)) throw new TradeError(message('shareOverWhole'))
  if (balance === 0n) throw new TradeError(message('nothingHeld', { symbol: token.symbol, network }))

  const asked = toInteger(times(share, ratio(balance, 100n)))
  const most = spendable(balance, token)
  const whole = { percent: groupThousands(percent), balance: exactAmount(balance, token), network }
  if (asked === balance && asked === most) return { atoms: checkedAtoms(asked, token) }
  if (asked <= most)
    return {
      atoms: checkedAtoms(asked, token),
      note: message('shareConverted', { ...whole, amount: exactAmount(asked, token) }),
    }
  if (most === 0n) throw new TradeError(message('onlyCoversFees', { symbol: token.symbol, network }))
  return { atoms: most, note: message('shareLessFees', { ...whole, kept: exactAmount(asked - most, token) }) }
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
  if (atoms === 0n) throw new TradeError(message('amountTooSmall', { least: exactAmount(1n, token) }))
  if (atoms > MAX_ATOMS) throw new TradeError(message('amountTooLarge', { symbol: token.symbol }))
  return atoms
}
