import { concatHex, keccak256 } from 'viem'
import * as z from 'zod/mini'
import type { Side } from '../../../intent/draft.ts'
import { sameAddress } from '../../../market/address.ts'
import { getLinkName } from '../../../market/resolve-token.ts'
import { asErc20, type Token } from '../../../market/tokens.ts'
import type { Hook, Hooks } from '../../../trading/order/app-data.ts'
import { checkLimits, listHooks, type Slot, withSlot } from '../../../trading/order-hooks/hook-list.ts'
import { addressSchema } from '../../../trading/schemas.ts'
import type { Route } from '../../state/route.ts'
import { editForm } from '../../state/route-actions.ts'
import { getAttachments } from '../../state/trade-form/attachments.ts'
import { removeFields } from '../../state/trade-form/remove-fields.ts'
import type { TradeForm } from '../../state/trade-form/use-trade-form.ts'

const sourceSchema = z.object({
  url: z.url(),
  name: z.string(),
  recipient: z.optional(addressSchema),
  validTo: z.optional(z.number()),
})
const sourcesSchema = z.record(z.string(), sourceSchema)

/** The dApp that made a hook, the recipient it asked for, and the deadline it was told. Kept beside the hooks, and never in the order. */
export type HookSource = z.infer<typeof sourceSchema>

export function getHook(route: Route, { position, index }: Slot): Hook | undefined {
  return index === undefined ? undefined : getAttachments(route).hooks?.[position]?.[index]
}

export function getSource(route: Route, hook: Hook | undefined): HookSource | undefined {
  return hook?.dappId ? sourcesSchema.safeParse(route.attachments?.hookSources).data?.[getKey(hook)] : undefined
}

/** The order's hooks with this one among them. Throws if they would pass a limit. */
export function insertHook({ route, venue }: TradeForm, slot: Slot, hook: Hook): Hooks | undefined {
  const hooks = withSlot(getAttachments(route).hooks, slot, hook)
  checkLimits(venue, hooks)
  return hooks
}

/** Puts a hook in the slot or, given none, empties it. A recipient that came with a hook leaves with it. */
export function setHook(
  form: TradeForm,
  slot: Slot,
  { hook, source }: { hook?: Hook; source?: HookSource } = {},
): void {
  const { route, venue, owner, tokens } = form
  const hooks = hook ? insertHook(form, slot, hook) : withSlot(getAttachments(route).hooks, slot)
  const sources = listHooks(hooks).flatMap((each) => {
    const its = each === hook ? source : getSource(route, each)
    return its ? [[getKey(each), its] as const] : []
  })
  const isRecipient = (its?: HookSource) => sameAddress(its?.recipient, route.draft.recipient)
  const losesRecipient =
    isRecipient(getSource(route, getHook(route, slot))) && !sources.some(([, its]) => isRecipient(its))
  const deadlines = sources.flatMap(([, { validTo }]) => validTo ?? [])
  const hookScope = {
    account: owner ?? getAttachments(route).hookScope?.account,
    since: venue.clock.now(),
    ...(sources.length > 0 && {
      sellToken: tokens.sell && asErc20(tokens.sell).address,
      buyToken: tokens.buy?.address,
    }),
    validUntil: deadlines.length > 0 ? Math.min(...deadlines) : undefined,
  }
  editForm({
    draft: {
      // Otherwise the trade would follow the wallet to another network, and take the hooks along.
      chain: venue.network.slug,
      ...((source?.recipient || losesRecipient) && { recipient: source?.recipient }),
    },
    options: source?.recipient || losesRecipient ? { recipientChain: undefined } : {},
    attachments: { hooks, hookScope, hookSources: Object.fromEntries(sources) },
  })
}

/** A limit price, and an order to replace, belong to the old pair. */
export function setToken({ venue }: TradeForm, side: Side, token: Token): void {
  editForm({
    draft: { ...removeFields(['limitPrice']).draft, chain: venue.network.slug, [`${side}Token`]: getLinkName(token) },
    attachments: { replaces: undefined },
  })
}

function getKey({ target, callData }: Hook): string {
  return keccak256(concatHex([target, callData]))
}
