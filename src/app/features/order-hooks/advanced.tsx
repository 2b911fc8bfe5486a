import { lazy, Suspense } from 'react'
import { formText } from '../../../messages/form.ts'
import { useRoute } from '../../state/route.ts'
import { getAttachments } from '../../state/trade-form/attachments.ts'
import { Disclosure } from '../../ui/disclosure.tsx'

const HookEditor = lazy(() => import('./hook-editor.tsx'))

export function Advanced() {
  const { pre = [], post = [] } = getAttachments(useRoute()).hooks ?? {}
  const count = pre.length + post.length
  return (
    <Disclosure title={formText('advanced')} summary={formText('hookCount', { count })}>
      <Suspense fallback={<div className="skeleton panel-skeleton" />}>
        <HookEditor />
      </Suspense>
    </Disclosure>
  )
}
