import { explain } from '../../../messages/explain.ts'
import { ErrorNotice } from '../../ui/notice.tsx'

export function ControlError({ error }: { error: Error | null }) {
  return <ErrorNotice>{error && explain(error)}</ErrorNotice>
}
