import { setMaxListeners } from 'node:events'
import { type Address, looksLikeAddress, parseAddress } from '../../market/address.ts'
import { NETWORKS } from '../../market/networks.ts'
import { pause, untilAborted } from '../../trading/abort.ts'
import { liveDeployment } from '../../trading/deployment.ts'
import { createVenue } from '../../trading/venue.ts'
import { readOperatorConfig } from '../operator-config.ts'
import { parseNetworks } from '../parse-networks.ts'
import { StartError } from '../start-error.ts'
import { createWatcher } from './watcher.ts'

interface WatchOptions {
  /** As they were typed. No network means all that have an orderbook. */
  address?: string
  networks: string[]
  configPath?: string
  signal: AbortSignal
}

/** `plainswap watch`. Each network keeps its own pace, so that a slow one holds up no other. It ends with `signal`. */
export async function runWatch(options: WatchOptions, print: (line: string) => void): Promise<void> {
  const { networks, signal } = options
  const owner = parseOwner(options.address)
  const operator = readOperatorConfig(options.configPath)
  const deployments = (networks.length > 0 ? parseNetworks(networks) : NETWORKS).map((network) =>
    liveDeployment(network, operator),
  )
  const untraded = networks.length > 0 && deployments.find(({ orderbookUrl }) => !orderbookUrl)
  if (untraded) throw new StartError(`No orderbook is configured for ${untraded.network.name}, so it has no orders.`)

  // Each network's wait listens for it, and Node would warn of a leak.
  setMaxListeners(0, signal)
  const watching = deployments
    .filter(({ orderbookUrl }) => orderbookUrl)
    .map(async (deployment) => {
      const poll = createWatcher(createVenue(deployment), owner)
      for (;;) {
        const { events, waitMs } = await untilAborted(poll(), signal)
        const heading = { time: new Date().toISOString(), chain: deployment.network.slug }
        for (const event of events) print(JSON.stringify({ ...heading, ...event }))
        await pause(waitMs, signal)
      }
    })
  await Promise.all(watching).catch((error) => {
    if (!signal.aborted) throw error
  })
}

/** Never repeats what was typed, which could be a private key. */
function parseOwner(typed = ''): Address {
  const text = typed.trim()
  const owner = parseAddress(text)
  if (owner) return owner
  throw new StartError(
    looksLikeAddress(text)
      ? 'The address fails its checksum, so it probably has a typo. Copy it again.'
      : 'watch takes an address first: 0x and 40 hexadecimal digits, not a name or a key. See --help.',
  )
}
