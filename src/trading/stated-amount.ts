import { type Draft, otherSide, type Side } from '../intent/draft.ts'
import { exactAmount, formatDollars, fromAtoms, roundToAtoms, shortDollars, toAtoms } from '../market/amounts.ts'
import { groupThousands } from '../market/figures.ts'
import { networkById } from '../market/networks.ts'
import { isLess, over, parseRatio, plus, type Ratio, ratio, times, toInteger, toSignificant } from '../market/ratio.ts'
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

/** Where one percentage stands among all that a plan takes of the same balance. */
export interface Shares {
  /** What earlier orders take. */
  before: Ratio
  total: Ratio
}

/** The figures for a conversion. */
interface AmountSources {
  tokens: SideTokens
  prices?: DollarPrices
  /** Of the token that is sold. */
  balance?: bigint
  shares?: Shares
}

/** The draft's amount in atoms of `token`, the one on the side that it measures. */
export function statedAmount(draft: Draft & { amount: string }, token: Token, sources: AmountSources): StatedAmount {
  const side = getAmountSide(draft)
  if (draft.amountUnit === 'usd') return amountFromDollars(draft.amount, token, getPriceAtFill(draft, token, sources))
  if (draft.amountUnit !== 'percent') return amountFromTokens(draft.amount, token)
  if (side === 'buy') throw new TradeError(message('shareOfBought'))
  return amountFromShare(draft.amount, token, sources.balance ?? 0n, { ...sources.shares, keep: draft.keep })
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
    price: shortDollars(price),
    symbol: token.symbol,
  })
  return { atoms, note }
}

/** Shares of one balance bear what is kept back in proportion, and together they lose no atom to rounding. */
export function amountFromShare(
  percent: string,
  token: Token,
  balance: bigint,
  { before = ratio(0n), total = parseRatio(percent), keep }: Partial<Shares> & Pick<Draft, 'keep'> = {},
): StatedAmount {
  const { name: network } = networkById(token.chainId)
  const { symbol } = token
  const share = parseRatio(percent)
  if (isLess(ratio(100n), share)) throw new TradeError(message('shareOverWhole'))
  if (isLess(ratio(100n), total)) throw new TradeError(message('sharesOverWhole', { symbol }))
  if (balance === 0n) throw new TradeError(message('nothingHeld', { symbol, network }))

  const whole = { percent: groupThousands(percent), balance: exactAmount(balance, token), network }
  const kept = keep ? roundToAtoms(parseRatio(keep), token, 'up') : 0n
  if (kept >= balance) throw new TradeError(message('keepsAll', { ...whole, kept: exactAmount(kept, token) }))
  const most = spendable(balance, token)
  if (most === 0n) throw new TradeError(message('onlyCoversFees', { symbol, network }))

  const asked = toInteger(times(total, ratio(balance - kept, 100n)))
  const isCapped = asked > most
  const sold = isCapped ? most : asked
  const upTo = (part: Ratio) => (sold === 0n ? 0n : toInteger(times(over(part, total), ratio(sold))))
  const atoms = checkedAtoms(upTo(plus(before, share)) - upTo(before), token)
  const amount = exactAmount(atoms, token)
  if (isCapped) {
    const forFees = toInteger(times(share, ratio(balance, 100n))) - atoms
    return { atoms, note: message('shareLessFees', { ...whole, kept: exactAmount(forFees, token) }) }
  }
  if (kept > 0n) return { atoms, note: message('shareLessKept', { ...whole, kept: exactAmount(kept, token), amount }) }
  return atoms === balance ? { atoms } : { atoms, note: message('shareConverted', { ...whole, amount }) }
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
