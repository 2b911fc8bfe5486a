import * as z from 'zod'
import { MODES } from './context.ts'
import { addressInput, chainInput, uidInput } from './inputs.ts'

/** With its signature, a cancellation of more would not fit in one request to `/mcp`. */
export const uidsInput = z.array(uidInput).min(1).max(50)

/** What `build_cancellation` hands out and `submit_cancellation` takes back. */
export const cancellationSchema = z.object({
  mode: z.enum(MODES),
  chain: chainInput,
  owner: addressInput,
  uids: uidsInput,
})
