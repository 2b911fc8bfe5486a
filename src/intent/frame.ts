import type { Side } from './draft.ts'
import type { Finding, Findings, Flaw } from './findings.ts'
import type { Span, WarningCode } from './reading.ts'

/**
 * One order as a language found it, before its meaning is worked out. It is the border between `languages` and
 * `resolve`, and holds places in the text but none of its words. Flags are hints: each one decides a doubt or raises one.
 */
export interface Frame extends Span {
  /** What the words state outright: the order's type, network, slippage, recipient and times. */
  stated: Pick<Findings, 'draft' | 'entities' | 'warnings'>
  legs: Leg[]
  verbs: Verb[]
  /** Where clauses end. */
  breaks: Span[]
  price?: Price
  schedule: Schedule
  kept?: Kept
  /** The token said to go to the recipient. */
  sent?: Asset
  /** `what would it cost`. */
  asksCost?: boolean
  /** `spend 100 USDC on it`. */
  spendsOnPronoun?: boolean
  /** Words that the language could not place. They are reported unless a more exact warning covers them. */
  leftovers: Finding[]
}

/** One mention of what is traded: `100 USDC`, `half my ETH`, `$50`, `it`. Its span is that of its first word. */
export interface Leg extends Span {
  size?: Size
  asset?: Asset
  /** If its verb or preposition says so. */
  side?: Side
  /** The preposition before it. */
  lead?: Lead
  /** The nearest verb before it, and whether this is the first leg since. */
  verb?: Verb
  isObject: boolean
  /** `at least`, `or more`. A level, such as `below`, may speak of a price. */
  bound?: { direction?: Direction; isLevel?: boolean }
  /** `100` in `100 to 200 USDC`. */
  rangeFrom?: Size
  /** After `and` or a comma. */
  isListed?: boolean
  isOwned?: boolean
  isPronoun?: boolean
  isApproximate?: boolean
  /** `more than 100 USDC`, `2 ETH left`. */
  isInexact?: boolean
  /** `5 ETH in my wallet`. */
  isHeld?: boolean
  /** `sell it for 8000 USDC`: what all of a holding is to bring. */
  isProceeds?: boolean
  /** `the price of BTC`. */
  isAskedAbout?: boolean
}

export type Lead = 'to' | 'for' | 'with' | 'from' | 'in' | 'on' | 'of' | 'worth' | 'slash' | 'amountLabel' | 'howMuch'
export type Action = 'swap' | 'sell' | 'buy' | 'invest' | 'wrap' | 'unwrap' | 'spend' | 'want' | 'need' | 'have'
export type Direction = 'up' | 'down'

export interface Verb extends Span {
  action: Action
  /** A verb of trading, where `put` and `want` are everyday ones. */
  isTrade: boolean
  /** `I just received`. */
  isGained?: boolean
  /** `top up`, which buys more of what is owned. */
  isTopUp?: boolean
  /** `buyToken:`, a program's key. */
  isKey?: boolean
}

export interface Asset extends Span {
  /** One of these, or else the warning that says why the words name no token. */
  symbol?: string
  address?: string
  fault?: WarningCode
  /** Equal for two assets that were written alike. */
  spelling: string
}

export interface Quantity extends Span {
  unit: 'token' | 'usd' | 'percent'
  /** A plain decimal. */
  value: string
  flaw?: Flaw
}

export interface Size extends Quantity {
  /** In a schedule, what the wording makes of it. A `slice` is marked as one part, where a `part` only reads as one. */
  scope?: 'total' | 'part' | 'slice' | 'unclear'
  /** `100 a day`. */
  precedesInterval?: boolean
  /** `some of my 5 ETH`, `all but 1`: only a part of it is meant. */
  isPartial?: boolean
  /** `I have 5 ETH, sell a bit`. */
  isDrawnOn?: boolean
  /** `I 100% want to sell`, `sell ETH in 2026`. */
  isIdiom?: boolean
  /** `$100 into …`. */
  isPutIn?: boolean
  /** `510 of it`. */
  isOfPronoun?: boolean
  /** `one`, which is also a symbol. */
  mayBeName?: boolean
  /** `everything`, which may be every token. */
  isEverything?: boolean
}

/** `but keep 0.1 ETH`. */
export interface Kept extends Quantity {
  asset?: Asset
}

/** A sentence that only asks about its orders, with the words of an explicit dry run if it has any. */
export interface Inquiry {
  dryRun?: Span
}

export interface Price extends Span {
  value: Quantity
  /** For a price that is told from the market's. `value` then only marks its words. */
  offsetBps?: number
  /** The token being priced, and the token that the price is in. */
  subject?: Asset
  quote?: Asset
  directions: (Direction | undefined)[]
  /** `when ETH hits 4000`. */
  isCondition: boolean
  /** It says `per` or `each`, so it cannot be a pair such as `ETH/USDC`. */
  isRate: boolean
  /** The sentence calls it a stop, and has been warned of that. */
  isStop: boolean
}

export interface Schedule {
  interval?: Span
  /** `5 times`, or `for 5 days`. */
  repeats?: Span
  /** Whether some amount is called the total, and whether some is marked as one part. */
  hasTotal?: boolean
  hasSlice?: boolean
  /** `until it runs out`: a stated balance is the total. */
  usesUp?: boolean
}

/** The side of a verb's object. `invest` has none: `invest 100 USDC` sells, and `invest in ETH` buys. */
export function getObjectSide(action: Action | undefined): Side | undefined {
  if (!action || action === 'invest') return undefined
  return action === 'buy' || action === 'want' || action === 'need' ? 'buy' : 'sell'
}

/** Whether a clause ends between the two. */
export function isBroken(breaks: Span[], first: Span, second: Span): boolean {
  return breaks.some(({ start, end }) => start >= first.end && end <= second.start)
}
