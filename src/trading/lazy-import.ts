import { untilAborted } from './abort.ts'
import { message } from './message.ts'
import { TradeError } from './trade-error.ts'

const PATIENCE_MS = 20_000

/**
 * Code that is fetched on first use, for work that leads to the wallet. The page's imports wait for a lost connection
 * however long it takes, but a wallet must not open long after the click. The download goes on, ready for the next try.
 */
export async function lazyImport<Module>(importing: Promise<Module>): Promise<Module> {
  const patience = AbortSignal.timeout(PATIENCE_MS)
  try {
    return await untilAborted(importing, patience)
  } catch (cause) {
    throw new TradeError(message(patience.aborted ? 'downloadStalled' : 'downloadFailed'), {
      code: 'NotDownloaded',
      cause,
    })
  }
}
