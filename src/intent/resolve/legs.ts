import type { Side } from '../draft.ts'
import type { Action, Asset, Lead, Leg, Size } from '../frame.ts'
import { isStable } from '../symbols.ts'

export type SizedLeg = Leg & { size: Size; side: Side }

export const getToken = (asset: Asset | undefined) => asset?.symbol ?? asset?.address

export const isMoney = (leg: Leg | undefined) => isStable(leg?.asset?.symbol)

export const countsTokens = (leg: Leg) => !!leg.asset && leg.size?.unit === 'token'

export const does = (leg: Leg | undefined, ...actions: Action[]) => !!leg?.verb && actions.includes(leg.verb.action)

export const isLedBy = (leg: Leg | undefined, ...leads: Lead[]) => !!leg?.lead && leads.includes(leg.lead)
