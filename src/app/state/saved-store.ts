import * as z from 'zod/mini'
import { parseJson } from '../../trading/schemas.ts'
import { createStore, type Store } from './store.ts'

/** Raise it only together with a migration: what people have stored must open in every later release. */
const VERSION = 1

export interface SavedStore<T> extends Omit<Store<T>, 'set'> {
  update(change: (current: T) => T): void
  /** Looks at storage now, without waiting for word from other tabs. */
  reread(): T
}

/** A store that outlives the page and is shared between tabs. Without working storage it lasts as long as the tab. */
export function createSavedStore<T>(name: string, schema: z.ZodMiniType<T>, empty: T): SavedStore<T> {
  const key = `plainswap.${name}`
  const envelope = z.object({ version: z.literal(VERSION), data: schema })
  const { get, set, subscribe } = createStore(empty)
  let lastSeen: string | null = null

  function reread(): T {
    const text = tryStorage(() => localStorage.getItem(key)) ?? null
    if (text !== lastSeen) {
      lastSeen = text
      set(envelope.safeParse(parseJson(text)).data?.data ?? empty)
    }
    return get()
  }

  function update(change: (current: T) => T): void {
    const data = change(reread())
    const text = JSON.stringify({ version: VERSION, data })
    tryStorage(() => {
      localStorage.setItem(key, text)
      lastSeen = text
    })
    set(data)
  }

  reread()
  addEventListener('storage', reread)
  return { get, subscribe, update, reread }
}

/** A list from which a damaged entry is dropped without taking the others with it. */
export function listOfValid<T>(entry: z.ZodMiniType<T>): z.ZodMiniType<T[]> {
  return z.pipe(
    z.array(z.unknown()),
    z.transform((items) => items.flatMap((item) => entry.safeParse(item).data ?? [])),
  )
}

/** Storage throws when it is full or forbidden. */
function tryStorage<T>(access: () => T): T | undefined {
  try {
    return access()
  } catch {
    return undefined
  }
}
