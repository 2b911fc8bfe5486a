import { useMemo } from 'react'
import * as z from 'zod/mini'
import type { ChainId } from '../../market/networks.ts'
import { plainLabel, type Token } from '../../market/tokens.ts'
import { addressSchema } from '../../trading/schemas.ts'
import { createSavedStore, listOfValid } from './saved-store.ts'
import { useSession } from './session.ts'
import { useStore } from './store.ts'

/** Past this, the oldest import is forgotten. */
const MAX_IMPORTED = 200

const savedSchema = listOfValid(
  z.object({
    chainId: z.int(),
    address: addressSchema,
    symbol: z.string(),
    name: z.string(),
    decimals: z.int().check(z.gte(0), z.lte(255)),
  }),
)

/** Apart, because an address in the sandbox says nothing about the real network. */
const STORES = {
  live: createSavedStore('live.tokens', savedSchema, []),
  practice: createSavedStore('practice.tokens', savedSchema, []),
}

/** The tokens that the person has imported on one network, newest first. */
export function useImportedTokens(chainId: ChainId) {
  const store = STORES[useSession().mode]
  const saved = useStore(store)
  const tokens = useMemo(() => toTokens(saved, chainId), [saved, chainId])
  const without = (all: typeof saved, token: Token) =>
    all.filter((entry) => entry.chainId !== token.chainId || entry.address !== token.address)
  return {
    tokens,
    add: (token: Token) => store.update((all) => [token, ...without(all, token)].slice(0, MAX_IMPORTED)),
    remove: (token: Token) => store.update((all) => without(all, token)),
  }
}

/** The same for any network. */
export function useImportsByNetwork(): (chainId: ChainId) => Token[] {
  const saved = useStore(STORES[useSession().mode])
  return (chainId) => toTokens(saved, chainId)
}

function toTokens(saved: z.infer<typeof savedSchema>, chainId: ChainId): Token[] {
  return saved
    .filter((entry) => entry.chainId === chainId)
    .map(({ symbol, name, ...entry }) => ({
      ...entry,
      chainId,
      symbol: plainLabel(symbol, 16),
      name: plainLabel(name, 48),
      origin: 'contract',
    }))
}
