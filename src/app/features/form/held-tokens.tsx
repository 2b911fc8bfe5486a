import { shortAmount } from '../../../market/amounts.ts'
import { asErc20, dollarToken, isNative, type Token } from '../../../market/tokens.ts'
import { networksText } from '../../../messages/networks.ts'
import { spendable } from '../../../trading/stated-amount.ts'
import { usePortfolios } from '../../state/queries/use-portfolio.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Button } from '../../ui/button.tsx'
import { focusField } from '../../ui/focus-field.ts'
import { chooseToken } from './edits.ts'

const MOST_OFFERED = 4

/** Holdings to pay with: the usual ones, then the most valuable. Listed tokens are left out: anyone can send an account one. */
export default function HeldTokens() {
  const form = useTradeForm()
  const bought = !form.isCrossing && form.tokens.buy && asErc20(form.tokens.buy).address
  const offered = usePortfolios([form.venue])
    .flatMap(({ holdings }) => holdings)
    .filter(({ token, atoms }) => asErc20(token).address !== bought && spendable(atoms, token) > 0n)
    .sort((a, b) => Number(isUsual(b.token)) - Number(isUsual(a.token)))
    .slice(0, MOST_OFFERED)
  if (offered.length === 0) return null
  return (
    <fieldset className="chips held-tokens">
      <legend>{networksText('payWith')}</legend>
      {offered.map(({ token, atoms }) => (
        <Button
          key={token.address}
          look="chip"
          translate="no"
          onClick={() => {
            chooseToken(form, 'sell', token)
            focusField('sell-token')
          }}
        >
          {shortAmount(atoms, token)}
        </Button>
      ))}
    </fieldset>
  )
}

function isUsual(token: Token): boolean {
  return isNative(token) || token.address === dollarToken(token.chainId).address
}
