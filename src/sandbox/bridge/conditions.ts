import * as z from 'zod'

const conditionsSchema = z.strictObject({
  api: z.enum(['up', 'down']),
  delivery: z.enum(['auto', 'held', 'failed']),
  pausedNetworks: z.array(z.int()).max(20),
  floorUsd: z.int().min(1).nullable(),
  firmQuotes: z.enum(['honest', 'badSignature', 'otherRecipient', 'lowMinimum', 'expiredDeadline', 'usedAddress']),
})

export const bridgeChanges = conditionsSchema.partial()

/** How the stand-in for the bridge treats its callers and their money. */
export type BridgeConditions = z.output<typeof conditionsSchema>

export function mildBridge(): BridgeConditions {
  return { api: 'up', delivery: 'auto', pausedNetworks: [], floorUsd: null, firmQuotes: 'honest' }
}
