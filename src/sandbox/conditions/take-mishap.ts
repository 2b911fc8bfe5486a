import type { Conditions } from './conditions.ts'

type Mishap = Conditions['mishaps'][number]

/** Counts a request against the list, and returns the mishap that befalls it, if any. A batch has a name for each call. */
export function takeMishap(mishaps: Mishap[], names: string[]): Mishap | undefined {
  const matching = mishaps.filter(({ request }) => names.some((name) => matches(name, request)))
  const due = matching.find(({ skip }) => skip === 0)
  for (const mishap of matching) if (mishap.skip > 0) mishap.skip--
  if (due && --due.times === 0) mishaps.splice(mishaps.indexOf(due), 1)
  return due
}

function matches(name: string, request: string): boolean {
  // Placing an order is a prefix of looking orders up, `POST /api/v1/orders/by_uids`.
  return request === 'POST /api/v1/orders' ? name === request : name.startsWith(request)
}
