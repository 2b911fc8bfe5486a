import * as z from 'zod/mini'
import type { Network } from '../../market/networks.ts'
import type { Message } from '../message.ts'
import { parseJson } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import { unquote } from './hook-input.ts'
import type { Position } from './hook-list.ts'
import { message } from './hook-message.ts'
import { revealHidden } from './reveal-hidden.ts'

const MAX_URL_LENGTH = 2000
/** `[::1]` is missing because a Content-Security-Policy cannot name it. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1)(?=$|[:/])/i

const shownText = (length: number) => z.transform((text: string) => revealHidden(text.slice(0, length)))

const manifestSchema = z.object({
  cow_hook_dapp: z.object({
    id: z.string().check(z.regex(/^(0x)?[0-9a-f]{64}$/i)),
    name: z.pipe(z.string().check(z.trim(), z.minLength(1)), shownText(60)),
    descriptionShort: z.optional(z.pipe(z.string(), shownText(200))),
    conditions: z.optional(
      z.object({
        position: z.optional(z.enum(['pre', 'post'])),
        walletCompatibility: z.optional(z.array(z.enum(['EOA', 'SMART_CONTRACT']))),
        supportedNetworks: z.optional(z.array(z.number())),
      }),
    ),
  }),
})

export type Manifest = z.infer<typeof manifestSchema>['cow_hook_dapp']

export interface HookDapp extends Manifest {
  url: URL
}

/** Where a dApp lives. On the page's own origin it could undo its sandbox and reach the wallet. */
export function parseDappUrl(text: string, ownOrigin: string): URL {
  if (text.length > MAX_URL_LENGTH) throw new TradeError(message('dappUrlTooLong', { most: MAX_URL_LENGTH }))
  const written = unquote(text)
  const hasScheme = /^[a-z][a-z0-9+.-]*:(?!\d)/i.test(written)
  const whole = hasScheme ? written : `${LOOPBACK_HOST.test(written) ? 'http' : 'https'}://${written}`
  if (/\s/.test(whole) || !URL.canParse(whole)) throw new TradeError(message('dappUrlUnreadable'))
  const url = new URL(whole)
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && LOOPBACK_HOST.test(url.host))) {
    throw new TradeError(message('dappUrlInsecure'))
  }
  if (url.username || url.password) throw new TradeError(message('dappUrlHasLogin'))
  if (url.origin === ownOrigin) throw new TradeError(message('dappUrlIsOurs'))
  url.pathname = url.pathname.replace(/\/manifest\.json$/, '/')
  return url
}

export function getManifestUrl({ origin, pathname }: URL): string {
  return `${origin}${pathname.replace(/\/([^/]*\.html?)?$/, '')}/manifest.json`
}

export function parseManifest(text: string): Manifest {
  const json = parseJson(text)
  if (json === undefined) throw new TradeError(message('manifestNotJson'))
  const { data, error } = manifestSchema.safeParse(json)
  if (data) return data.cow_hook_dapp
  const field = error.issues[0]?.path.slice(1).join('.')
  if (!field) throw new TradeError(message('manifestNotHook'))
  throw new TradeError(message('manifestInvalid', { field }))
}

interface Circumstances {
  position: Position
  network: Network
  /** Undefined without a wallet. */
  isContract?: boolean
}

/** Why the dApp cannot be used here, if it cannot. */
export function findUnmetCondition({ conditions = {} }: Manifest, here: Circumstances): Message | undefined {
  const { position, supportedNetworks, walletCompatibility } = conditions
  if (position && position !== here.position) return message('dappOtherPosition', { position })
  if (supportedNetworks && !supportedNetworks.includes(here.network.id)) {
    return message('dappOtherNetwork', { network: here.network.name })
  }
  if (here.isContract === undefined || !walletCompatibility?.length) return undefined
  if (walletCompatibility.includes(here.isContract ? 'SMART_CONTRACT' : 'EOA')) return undefined
  return message(here.isContract ? 'dappNotForContracts' : 'dappOnlyForContracts')
}
