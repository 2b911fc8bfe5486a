import { useEffect, useState } from 'react'
import type { Restatements } from './restate.ts'

/** Other sentences that may be what was meant. Finding them takes more readings and more code, so both wait until wanted. */
export function useRestatements(sentence: string): Restatements | undefined {
  const [found, setFound] = useState<Restatements>()
  useEffect(() => {
    import('./restate.ts').then(({ restate }) => setFound(restate(sentence))).catch(() => undefined)
  }, [sentence])
  return found?.sentence === sentence ? found : undefined
}
