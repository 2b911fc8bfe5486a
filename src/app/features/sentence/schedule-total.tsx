import type { Draft } from '../../../intent/draft.ts'
import { formatDollars } from '../../../market/amounts.ts'
import { groupThousands } from '../../../market/figures.ts'
import { parseRatio } from '../../../market/ratio.ts'
import { getSpelling } from '../../../market/resolve-token.ts'
import { sentenceText } from '../../../messages/sentence.ts'
import type { Route } from '../../state/route.ts'
import { Button } from '../../ui/button.tsx'
import { Notice } from '../../ui/notice.tsx'
import { useRestatements } from './use-restatements.ts'

/** "$700 daily for 7 days" is $700 a day. Whoever meant $700 in all must see that before review. */
export default function ScheduleTotal({ route, onChoose }: { route: Route; onChoose(sentence: string): void }) {
  const { reading, draft } = route
  const asTotal = useRestatements(route)?.asTotal
  const stated = reading?.entities.find(({ type }) => /amount$/i.test(type))?.value
  if (!stated || !draft.amount || !draft.parts || stated === draft.amount) return null
  const [part, total] = [formatAmount(stated, draft), formatAmount(draft.amount, draft)]
  return (
    <Notice>
      <p>{sentenceText('scheduleTotal', { part, parts: draft.parts, total })}</p>
      {asTotal && (
        <Button look="chip" title={asTotal} onClick={() => onChoose(asTotal)}>
          {sentenceText('makeTotal', { part })}
        </Button>
      )}
    </Notice>
  )
}

function formatAmount(figure: string, { amountUnit: unit = 'token', amountSide = 'sell', ...draft }: Draft): string {
  if (unit === 'usd') return formatDollars(parseRatio(figure))
  const symbol = getSpelling(draft[`${amountSide}Token`] ?? '')
  return sentenceText('statedAmount', { unit, figure: groupThousands(figure), symbol }).trim()
}
