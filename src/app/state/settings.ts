import * as z from 'zod/mini'
import { CHAIN_SLUGS } from '../../market/networks.ts'
import { ifValid } from '../../trading/schemas.ts'
import { createSavedStore } from './saved-store.ts'

const settingsSchema = z.object({
  mode: ifValid(z.enum(['live', 'practice'])),
  /** Where a trade that names no network opens, unless a wallet is connected. */
  lastChain: ifValid(z.enum(CHAIN_SLUGS)),
  unlimitedApproval: ifValid(z.boolean()),
})

export type Settings = Partial<z.infer<typeof settingsSchema>>

export const settingsStore = createSavedStore<Settings>('settings', settingsSchema, {})

export function saveSettings(changes: Settings): void {
  settingsStore.update((settings) => ({ ...settings, ...changes }))
}
