import { explain } from '../../../trading/trade-error.ts'
import { Notice } from '../../ui/notice.tsx'

export function ControlError({ error }: { error: Error | null }) {
  if (!error) return null
  return (
    <Notice tone="danger" role="alert">
      {explain(error)}
    </Notice>
  )
}
