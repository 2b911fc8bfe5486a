import type { Draft, Side } from '../../../intent/draft.ts'
import { shortAddress } from '../../../market/address.ts'
import type { Network } from '../../../market/networks.ts'
import { getSpelling } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import type { Recipient } from '../../../trading/chain/ens.ts'
import type { Hooks } from '../../../trading/order/app-data.ts'
import { type DollarPrices, noDollarPrice } from '../../../trading/prices.ts'
import { getAmountSide, type StatedAmount, statedAmount } from '../../../trading/stated-amount.ts'
import type { Trade } from '../../../trading/trade.ts'
import type { TokenLookup } from '../queries/use-token.ts'
import { type Answer, Obstacle, required } from './obstacle.ts'

export interface TradeFacts {
  draft: Draft
  network: Network
  tokens: Record<Side, TokenLookup>
  hasWallet: boolean
  sellBalance: Answer<bigint>
  /** Absent while they are on their way. */
  pinnedPrices?: DollarPrices
  recipient: Answer<Recipient>
  hooks?: Hooks
  validUntil?: number
}

/** From the draft's words to tokens and atoms. Throws the first obstacle, in the order that the form reads. */
export function resolveTrade(facts: TradeFacts): Trade {
  const { draft, recipient, hooks, validUntil } = facts
  const sellToken = requiredToken(facts, 'sell')
  const buyToken = requiredToken(facts, 'buy')
  if (sellToken.address === buyToken.address) {
    throw new Obstacle('refused', `Both sides are ${sellToken.symbol} on ${facts.network.name}. Choose another token.`)
  }
  const amount = resolveAmount(facts).atoms
  const receiver = draft.recipient ? required(recipient, `Looking up ${draft.recipient}…`).address : undefined
  return { sellToken, buyToken, kind: getAmountSide(draft), amount, receiver, hooks, validUntil }
}

export function resolveAmount(facts: TradeFacts): StatedAmount {
  const { draft } = facts
  const side = getAmountSide(draft)
  const token = requiredToken(facts, side)
  if (!draft.amount) throw new Obstacle('missing', `How much ${token.symbol} do you want to ${side}?`)
  return statedAmount({ ...draft, amount: draft.amount }, token, {
    dollarPrice(priced) {
      const price = required({ data: facts.pinnedPrices }, 'Getting the dollar price…')[priced]
      if (!price) throw noDollarPrice(requiredToken(facts, priced))
      return price
    },
    sellBalance() {
      if (facts.hasWallet) return required(facts.sellBalance, 'Reading your balance…')
      throw new Obstacle('wallet', `Connect a wallet to work out ${draft.amount}% of your ${token.symbol}.`)
    },
  })
}

function requiredToken({ draft, tokens, network }: TradeFacts, side: Side): Token {
  const lookup = tokens[side]
  const written = draft[`${side}Token`] ?? ''
  const name = written.length > 40 ? shortAddress(written) : getSpelling(written)
  switch (lookup.status) {
    case 'found':
      return lookup.token
    case 'unnamed':
      throw new Obstacle(
        'missing',
        side === 'sell' ? 'Which token do you want to pay with?' : 'Which token do you want to get?',
      )
    case 'loading':
      return required<Token>(lookup, `Looking up ${name}…`)
    case 'ambiguous':
      throw new Obstacle('missing', `More than one token on ${network.name} goes by ${name}. Which do you mean?`)
    case 'unknown':
      throw new Obstacle(
        'refused',
        `${name} is not a token we know on ${network.name}. Choose another token or network.`,
      )
  }
}
