import * as z from 'zod/mini'
import { createSavedStore } from '../../state/saved-store.ts'

const kindSchema = z.enum(['ordinary', 'safe'])

export type AccountKind = z.infer<typeof kindSchema>

/** Which account trades: the practice key's own, or the Safe that it owns. */
export const accountKindStore = createSavedStore<AccountKind>('practice.account', kindSchema, 'ordinary')
