import { useEffect, useState } from 'react'

/** Completions, once loaded. The box works without them, so they stay out of its download. */
export function useSuggestions() {
  const [suggestions, setSuggestions] = useState<typeof import('./spelled-suggestions.ts').suggestions>()
  useEffect(() => {
    import('./spelled-suggestions.ts').then((module) => setSuggestions(module.suggestions)).catch(() => undefined)
  }, [])
  return suggestions
}
