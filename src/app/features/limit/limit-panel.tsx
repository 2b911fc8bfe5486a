import { limitPanelText } from '../../../messages/limit-panel.ts'
import { DEFAULT_LIMIT_SECONDS } from '../../../trading/limit/limit-rules.ts'
import { useRoute } from '../../state/route.ts'
import { editForm } from '../../state/route-actions.ts'
import { getAttachments } from '../../state/trade-form/attachments.ts'
import { Checkbox } from '../../ui/checkbox.tsx'
import { DurationField } from '../../ui/duration-field.tsx'
import PriceField from './price-field.tsx'

export default function LimitPanel() {
  const route = useRoute()
  const { draft, options } = route
  const hasHooks = !!getAttachments(route).hooks
  return (
    <>
      <PriceField />
      <div className="field-row limit-terms">
        {draft.expiresAt === undefined && (
          <DurationField
            label={limitPanelText('expiresIn')}
            field="expirySeconds"
            seconds={draft.expirySeconds ?? DEFAULT_LIMIT_SECONDS}
            createEdit={(expirySeconds) => ({ draft: { expirySeconds } })}
          />
        )}
        <Checkbox
          checked={!options.fillOrKill && !hasHooks}
          disabled={hasHooks}
          onChange={(inParts) => editForm({ options: { fillOrKill: inParts ? undefined : true } })}
        >
          {limitPanelText('partialFills')}
        </Checkbox>
      </div>
    </>
  )
}
