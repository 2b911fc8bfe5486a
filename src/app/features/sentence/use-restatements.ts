import { useEffect, useState } from 'react'
import type { Route } from '../../state/route.ts'
import type { Restatements } from './restate.ts'

/** Other sentences that may be what was meant. Finding them takes more readings and more code, so both wait until wanted. */
export function useRestatements({ sentence, reading }: Route): Restatements | undefined {
  const [found, setFound] = useState<Restatements>()
  // The same sentence is read again once its language has loaded.
  useEffect(() => {
    import('./restate.ts').then(({ restate }) => setFound(restate(sentence))).catch(() => undefined)
  }, [sentence, reading?.language])
  return found?.sentence === sentence ? found : undefined
}
