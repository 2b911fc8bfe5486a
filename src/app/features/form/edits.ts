import { otherSide, type Side } from '../../../intent/draft.ts'
import { looksLikeAddress } from '../../../market/address.ts'
import { fromAtoms } from '../../../market/amounts.ts'
import type { Network } from '../../../market/networks.ts'
import { getLinkName } from '../../../market/resolve-token.ts'
import type { Token } from '../../../market/tokens.ts'
import { getAmountSide } from '../../../trading/stated-amount.ts'
import { editForm } from '../../state/route-actions.ts'
import { saveSettings } from '../../state/settings.ts'
import { isLeftOpen } from '../../state/trade-form/left-open.ts'
import type { TradeForm } from '../../state/trade-form/use-trade-form.ts'

const NO_PRICE = { limitPrice: undefined, limitPriceOf: undefined, limitPriceUnit: undefined }
/** A replacement is for one pair on one network. */
const NO_REPLACEMENT = { replaces: undefined }

/** The amount and the limit price stay with their tokens. */
export function flip({ route: { draft, typed }, amount, tokens }: TradeForm): void {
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
    },
    attachments: NO_REPLACEMENT,
  })
}

export function chooseToken(form: TradeForm, side: Side, token: Token): void {
  if (form.tokens[otherSide(side)]?.address === token.address) {
    flip(form)
    return
  }
  const replacesAnother = form.tokens[side] && form.tokens[side].address !== token.address
  editForm({
    draft: { chain: form.venue.network.slug, [`${side}Token`]: getLinkName(token), ...(replacesAnother && NO_PRICE) },
    attachments: NO_REPLACEMENT,
    isAnswer: ['unnamed', 'ambiguous'].includes(form.lookups[side].status),
  })
}

/** Symbols carry over to another network. Addresses, and hooks aimed at them, mean something else there. */
export function chooseNetwork({ route, venue }: TradeForm, { slug }: Network): void {
  const { draft, attachments } = route
  saveSettings({ lastChain: slug })
  if (slug === venue.network.slug) return
  const bySymbol = (name?: string) => (name && looksLikeAddress(name) ? undefined : name)
  // With hooks, the recipient is often a contract that they act on, where funds would be stranded without them.
  const hookRecipient = attachments?.hooks ? { recipient: undefined } : {}
  editForm({
    draft: { chain: slug, sellToken: bySymbol(draft.sellToken), buyToken: bySymbol(draft.buyToken), ...hookRecipient },
    attachments: { ...NO_REPLACEMENT, hooks: undefined },
    isAnswer: isLeftOpen(route, 'chain') && [draft.sellToken, draft.buyToken].every((name) => bySymbol(name) === name),
  })
}
