import { type Address, encodeFunctionData, type Hex, keccak256, stringToBytes } from 'viem'
import * as z from 'zod'
import { hooksTrampoline } from '../../market/contracts.ts'
import type { ChainId } from '../../market/networks.ts'
import { trampolineAbi } from '../chain/abis.ts'
import * as input from '../input.ts'
import { Refusal } from './refusal.ts'

export const MAX_DOCUMENT_BYTES = 8192

const hooks = z.array(z.object({ target: input.address, callData: input.bytes, gasLimit: input.atoms })).default([])
const bps = z.int().min(0)
const recipient = input.address
const partnerFee = z.union([
  z.object({ recipient, volumeBps: bps }).transform((fee) => fee.volumeBps),
  z.object({ recipient, bps }).transform((fee) => fee.bps),
  // Shares of surplus are accepted and not charged.
  z.object({ recipient, surplusBps: bps, maxVolumeBps: bps }).transform(() => 0),
  z.object({ recipient, priceImprovementBps: bps, maxVolumeBps: bps }).transform(() => 0),
])

// As at CoW, only the keys that the orderbook acts on are checked.
const metadataSchema = z.object({
  hooks: z.object({ pre: hooks, post: hooks }).prefault({}),
  signer: input.address.nullish(),
  replacedOrder: z.object({ uid: input.uid }).nullish(),
  partnerFee: z.union([z.array(partnerFee), partnerFee.transform((fee) => [fee])]).default([]),
  validFrom: input.uint32.nullish(),
  wrappers: z.array(z.unknown()).nullish(),
  enableFastPath: z.literal(false, 'the fast path is not available').nullish(),
})
const documentSchema = z.object({ metadata: z.preprocess((value) => value ?? {}, metadataSchema).prefault({}) })

export type AppData = z.output<typeof metadataSchema> & { document: string; hash: Hex }
export type Interactions = Record<'pre' | 'post', { target: Address; value: bigint; callData: Hex }[]>

export function parseDocument(document: string, errorType = 'InvalidAppData'): AppData {
  const bytes = stringToBytes(document)
  if (bytes.length > MAX_DOCUMENT_BYTES) throw new Refusal(errorType, `appData is over ${MAX_DOCUMENT_BYTES} bytes.`)
  let json: unknown
  try {
    json = JSON.parse(document)
  } catch {
    throw new Refusal(errorType, 'appData is not valid JSON.')
  }
  const result = documentSchema.safeParse(json)
  if (!result.success) throw new Refusal(errorType, `appData is malformed. ${input.formatIssues(result.error)}`)
  return { ...result.data.metadata, document, hash: keccak256(bytes) }
}

/** Resolves a request's `appData`, which is a document or the hash of one that was uploaded before. */
export function resolveAppData(documents: Map<Hex, string>, appData: string, expectedHash?: Hex | null): AppData {
  const { data: hash } = input.hash.safeParse(appData)
  const document = hash ? documents.get(hash) : appData
  if (document === undefined) throw new Refusal('InvalidAppData', `No appData document is known for ${hash}.`)
  const parsed = parseDocument(document)
  const resolved = { ...parsed, hash: hash ?? parsed.hash }
  if (expectedHash && expectedHash !== resolved.hash) {
    throw new Refusal('AppDataHashMismatch', `appData hashes to ${resolved.hash}, not to ${expectedHash}.`)
  }
  return resolved
}

export function getHookGas(appData: AppData | undefined): bigint {
  const { pre = [], post = [] } = appData?.hooks ?? {}
  return [...pre, ...post].reduce((sum, hook) => sum + hook.gasLimit, 0n)
}

export function encodeHooks(chainId: ChainId, appData: AppData | undefined): Interactions {
  const target = input.lower(hooksTrampoline(chainId))
  const throughTrampoline = (list: AppData['hooks']['pre'] = []) =>
    list.length > 0 ? [{ target, value: 0n, callData: encodeFunctionData({ abi: trampolineAbi, args: [list] }) }] : []
  return { pre: throughTrampoline(appData?.hooks.pre), post: throughTrampoline(appData?.hooks.post) }
}
