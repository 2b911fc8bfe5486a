import type { Step } from '../order/steps.ts'
import type { Hex } from '../schemas.ts'
import type { Outbox } from '../wallet/outbox.ts'
import type { Signer } from '../wallet/wallet.ts'

export interface RunProgress {
  /** The plan as it now stands: a permit that does not work gives way to an approval. */
  steps: Step[]
  done: number
  /** The orders made so far. */
  uids: Hex[]
}

export interface Run extends Signer {
  outbox: Outbox
  /** Awaited before each step. It stops the run by throwing. */
  beforeStep?(step: Step): Promise<void>
  onProgress(progress: RunProgress): void
  /** A transaction has left the wallet. This may be called more than once, and even if the run was aborted meanwhile. */
  onSent?(step: Step): void
}
