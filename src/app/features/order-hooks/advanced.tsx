import { lazy, Suspense } from 'react'
import { useRoute } from '../../state/route.ts'
import { getAttachments } from '../../state/trade-form/attachments.ts'
import { Disclosure } from '../../ui/disclosure.tsx'

const HookEditor = lazy(() => import('./hook-editor.tsx'))

export function Advanced() {
  const { pre = [], post = [] } = getAttachments(useRoute()).hooks ?? {}
  const count = pre.length + post.length
  return (
    <Disclosure title="Advanced" summary={count === 1 ? '1 hook' : `${count || 'No'} hooks`}>
      <Suspense fallback={<div className="skeleton panel-skeleton" />}>
        <HookEditor />
      </Suspense>
    </Disclosure>
  )
}
