import { explain } from '../../messages/explain.ts'
import { ErrorNotice } from './notice.tsx'

/** Words an error, if there is one. */
export function Failure({ error }: { error?: Error | null }) {
  return <ErrorNotice>{error && explain(error)}</ErrorNotice>
}
