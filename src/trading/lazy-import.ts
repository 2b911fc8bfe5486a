import { untilAborted } from './abort.ts'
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
    const advice = patience.aborted ? 'Try again when the connection is back.' : 'Reload the page.'
    throw new TradeError(`A part of the page that this needs could not be loaded. ${advice}`, {
      code: 'NotDownloaded',
      cause,
    })
  }
}
