import { setTimeout as pause } from 'node:timers/promises'
import { BaseError, HttpRequestError } from 'viem'
import { type Address, sameAddress } from '../../market/address.ts'
import { COW_CONTRACTS, hooksTrampoline, MULTICALL3, TWAP_CONTRACTS } from '../../market/contracts.ts'
import { coreTokens, isNative } from '../../market/tokens.ts'
import { tokenAbi } from '../../trading/chain/abis.ts'
import { readMany } from '../../trading/chain/read.ts'
import { hexSchema } from '../../trading/schemas.ts'
import { TradeError } from '../../trading/trade-error.ts'
import type { Venue } from '../../trading/venue.ts'
import { type Finding, fail, formatQuoted, note, ok, type Verdict } from './finding.ts'

/** Public endpoints throttle a burst. */
const GAP_MS = 100

interface Contract {
  name: string
  address: Address
  /** Why it need not be there. */
  excuse?: string
}

/** Code at each contract, then the core tokens' decimals. The venue's RPCs must be known to serve its network. */
export async function checkChain(venue: Venue): Promise<Finding[]> {
  const findings: Finding[] = []
  const skipping = (why: string): Finding[] => [
    ...findings,
    { check: 'decimals', subject: 'core tokens', ...note(`Not checked: ${why}.`) },
  ]
  if (venue.rpcUrls.length === 0) {
    const why = `no RPC serves ${venue.network.name}`
    findings.push({ check: 'contract', subject: 'all contracts', ...note(`Not checked: ${why}.`) })
    return skipping(why)
  }

  let hasMulticall = true
  for (const contract of listContracts(venue)) {
    const about = { check: 'contract', subject: contract.name } as const
    try {
      const verdict = await judgeCode(venue, contract)
      findings.push({ ...about, ...verdict })
      if (contract.address === MULTICALL3) hasMulticall = verdict.status === 'ok'
    } catch (error) {
      findings.push({ ...about, ...fail(`${explainUnreadable(error)} The contracts after it were not checked.`) })
      return skipping('the RPCs stopped answering')
    }
    await pause(GAP_MS)
  }
  return hasMulticall ? [...findings, ...(await checkDecimals(venue))] : skipping('they are read through Multicall3')
}

function listContracts({ network, contracts }: Venue): Contract[] {
  const isCows = network.cow && sameAddress(contracts.settlement, COW_CONTRACTS.settlement)
  const excuse = isCows ? undefined : 'CoW lists none for this deployment, so a Safe cannot run a schedule on it.'
  return [
    { name: 'settlement', address: contracts.settlement },
    { name: 'vault relayer', address: contracts.vaultRelayer },
    { name: 'eth-flow', address: contracts.ethFlow },
    { name: 'Multicall3', address: MULTICALL3 },
    { name: 'hooks trampoline', address: hooksTrampoline(network.id) },
    { name: 'ComposableCoW', address: TWAP_CONTRACTS.composableCow, excuse },
    { name: 'TWAP handler', address: TWAP_CONTRACTS.handler, excuse },
    { name: 'timestamp factory', address: TWAP_CONTRACTS.timestampFactory, excuse },
    { name: 'Safe fallback handler', address: TWAP_CONTRACTS.safeFallbackHandler, excuse },
  ]
}

async function judgeCode({ rpc }: Venue, { address, excuse }: Contract): Promise<Verdict> {
  const code = hexSchema.parse(await rpc.request({ method: 'eth_getCode', params: [address, 'latest'] }))
  if (code !== '0x') return ok(`Code at ${address}.`)
  return excuse ? note(`No code at ${address}. ${excuse}`) : fail(`No code at ${address}.`)
}

async function checkDecimals(venue: Venue): Promise<Finding[]> {
  const tokens = coreTokens(venue.network.id).filter((token) => !isNative(token))
  const about = { check: 'decimals', subject: 'core tokens' } as const
  try {
    const reads = tokens.map(({ address }) => ({ address, abi: tokenAbi, functionName: 'decimals' }) as const)
    const answers = await readMany(venue, reads)
    const wrong = tokens.flatMap(({ symbol, address, decimals }, index) => {
      const onChain = answers[index]?.result
      if (onChain === decimals) return []
      const found = onChain === undefined ? `No token answers at ${address}` : `${address} has ${onChain} decimals`
      return { ...about, subject: symbol, ...fail(`${found}, where Plainswap expects ${decimals} decimals.`) }
    })
    return wrong.length > 0 ? wrong : [{ ...about, ...ok(`All ${tokens.length} have the decimals expected.`) }]
  } catch (error) {
    return [{ ...about, ...fail(explainUnreadable(error)) }]
  }
}

function explainUnreadable(error: unknown): string {
  const cause = error instanceof TradeError ? error.cause : error
  if (!(cause instanceof BaseError)) return 'The RPC’s answer makes no sense.'
  const http = cause.walk((each) => each instanceof HttpRequestError)
  const status = http instanceof HttpRequestError && http.status
  return `No RPC would read it: ${status ? `status ${status}` : formatQuoted(cause.details || cause.shortMessage)}.`
}
