import { formatDollars, shortAmount } from '../../../market/amounts.ts'
import { basketText } from '../../../messages/basket.ts'
import type { ValuedHolding } from '../../../trading/tokens/portfolio.ts'
import { Checkbox } from '../../ui/checkbox.tsx'
import { Figures } from '../../ui/figures.tsx'
import { TokenLogo } from '../../ui/logo.tsx'
import { tickHolding } from './edits.ts'
import { RowTerms } from './row-terms.tsx'
import type { Row } from './rows.ts'

export function HoldingRow({ row, holding: { token, atoms, dollars } }: { row: Row; holding: ValuedHolding }) {
  return (
    <li className="stack">
      <Checkbox checked={!row.leftOut} onChange={(isTicked) => tickHolding(token, isTicked)}>
        <TokenLogo token={token} />
        <Figures>{shortAmount(atoms, token)}</Figures>
        {dollars && <span className="muted">{formatDollars(dollars)}</span>}
      </Checkbox>
      {row.order ? (
        <RowTerms order={row.order} />
      ) : (
        <p className="basket-terms">{row.leftOut ?? basketText('nextRound')}</p>
      )}
    </li>
  )
}
