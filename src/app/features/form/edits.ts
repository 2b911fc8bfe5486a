import { otherSide, type Side } from '../../../intent/draft.ts'
import { looksLikeAddress } from '../../../market/address.ts'
import { fromAtoms } from '../../../market/amounts.ts'
import { type Network, networkById } from '../../../market/networks.ts'
import { getLinkName } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import { getAmountSide } from '../../../trading/stated-amount.ts'
import { editForm } from '../../state/route-actions.ts'
import { saveSettings } from '../../state/settings.ts'
import { isLeftOpen } from '../../state/trade-form/left-open.ts'
import type { TradeForm } from '../../state/trade-form/use-trade-form.ts'
import { focusField } from '../../ui/focus-field.ts'

const NO_PRICE = { limitPrice: undefined, limitPriceOf: undefined, limitPriceUnit: undefined }
/** A replacement is for one pair on one network. */
const NO_REPLACEMENT = { replaces: undefined }

/** An address means something else on another network. */
const bySymbol = (name?: string) => (name && looksLikeAddress(name) ? undefined : name)

/** The amount and the limit price stay with their tokens, and the tokens with their networks. */
export function flip({ route: { draft, typed }, amount, tokens, venue, isCrossing }: TradeForm): void {
  // Across networks only the amount sold can be fixed, and that is now another token's.
  const wayBack = {
    chain: draft.buyChain,
    buyChain: venue.network.slug,
    amount: undefined,
    amountSide: undefined,
    amountUnit: undefined,
  }
  const isShare = draft.amountUnit === 'percent'
  const inTokens = {
    amount: amount && tokens.sell && fromAtoms(amount.atoms, tokens.sell),
    amountUnit: 'token',
  } as const
  editForm({
    draft: {
      sellToken: draft.buyToken,
      buyToken: draft.sellToken,
      amountSide: draft.amount || typed.amount?.readings ? otherSide(getAmountSide(draft)) : undefined,
      limitPriceOf: draft.limitPriceOf && otherSide(draft.limitPriceOf),
      ...(isShare && inTokens),
      ...(isCrossing && wayBack),
    },
    attachments: NO_REPLACEMENT,
  })
}

export function chooseToken(form: TradeForm, side: Side, token: Token): void {
  const isChosenOn = (one: Side) =>
    form.tokens[one]?.address === token.address && form.tokens[one].chainId === token.chainId
  if (isChosenOn(otherSide(side))) {
    flip(form)
    return
  }
  const replacesAnother = form.tokens[side] && !isChosenOn(side)
  const chain = form.venue.network.slug
  const { slug } = networkById(token.chainId)
  const destination = side === 'buy' && { buyChain: slug === chain ? undefined : slug }
  editForm({
    draft: { chain, ...destination, [`${side}Token`]: getLinkName(token), ...(replacesAnother && NO_PRICE) },
    attachments: NO_REPLACEMENT,
    isAnswer:
      ['unnamed', 'ambiguous'].includes(form.lookups[side].status) &&
      (!destination || slug === form.buyVenue.network.slug),
  })
}

/** Symbols carry over to another network. Addresses, and hooks aimed at them, mean something else there. */
export function chooseNetwork({ route, venue }: TradeForm, { slug }: Network): void {
  const { draft, attachments } = route
  saveSettings({ lastChain: slug })
  if (slug === venue.network.slug) return
  const sellToken = bySymbol(draft.sellToken)
  const buyToken = draft.buyChain ? draft.buyToken : bySymbol(draft.buyToken)
  // With hooks, the recipient is often a contract that they act on, where funds would be stranded without them.
  const hookRecipient = attachments?.hooks ? { recipient: undefined } : {}
  editForm({
    draft: { chain: slug, sellToken, buyToken, ...hookRecipient },
    attachments: { ...NO_REPLACEMENT, hooks: undefined },
    isAnswer: isLeftOpen(route, 'chain') && sellToken === draft.sellToken && buyToken === draft.buyToken,
  })
}

/** Drops the destination, and with it the button that was pressed. */
export function stayOnNetwork({ route: { draft } }: TradeForm): void {
  editForm({ draft: { buyChain: undefined, buyToken: bySymbol(draft.buyToken) } })
  focusField('buy-token')
}
