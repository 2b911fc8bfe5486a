import { useEffect, useState } from 'react'

/** Completions and near matches, once loaded. The box works without them, so they stay out of its download. */
export function useSuggestions() {
  const [suggestions, setSuggestions] = useState<typeof import('../../../intent/suggest.ts')>()
  useEffect(() => {
    import('../../../intent/suggest.ts').then(setSuggestions).catch(() => undefined)
  }, [])
  return suggestions
}
