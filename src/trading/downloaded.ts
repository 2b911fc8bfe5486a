import { TradeError } from './trade-error.ts'

/** Code that is fetched on first use. A browser remembers a failed import, so only a reload tries it again. */
export async function downloaded<Module>(importing: Promise<Module>): Promise<Module> {
  try {
    return await importing
  } catch (cause) {
    const message =
      'A part of the page that this needs could not be loaded. Check your connection, and reload the page.'
    throw new TradeError(message, { code: 'NotDownloaded', cause })
  }
}
