import { basketText } from '../../../messages/basket.ts'
import { Figures } from '../../ui/figures.tsx'
import { Icon } from '../../ui/icon.tsx'
import type { Row } from './rows.ts'

/** An order that has left the wallet. The list of orders follows it from here. */
export function SentRow({ sent }: { sent: NonNullable<Row['sent']> }) {
  const entry = sent === 'wrapped' ? undefined : sent
  const isInDoubt = !!(entry?.isUnconfirmed || entry?.unposted)
  const kind = entry?.tradeKey.startsWith('twap') ? 'scheduleSent' : 'placed'
  return (
    <li className="stack">
      <p className="basket-sent" data-doubt={isInDoubt || undefined}>
        <Icon name={isInDoubt ? 'warning' : 'check'} />
        {basketText(isInDoubt ? 'inDoubt' : entry ? kind : 'wrapSent')}
      </p>
      {entry && (
        <p className="basket-terms">
          <Figures>{entry.summary}</Figures>
        </p>
      )}
    </li>
  )
}
