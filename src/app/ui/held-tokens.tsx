import { shortAmount } from '../../market/amounts.ts'
import { asErc20, dollarToken, isNative, type Token } from '../../market/tokens.ts'
import { networksText } from '../../messages/networks.ts'
import { spendable } from '../../trading/stated-amount.ts'
import type { Venue } from '../../trading/venue.ts'
import { usePortfolios } from '../state/queries/use-portfolio.ts'
import { Button } from './button.tsx'

const MOST_OFFERED = 4

interface HeldTokensProps {
  venue: Venue
  /** On this network. It is not offered. */
  buyToken?: Token
  onChoose(token: Token): void
}

/** Holdings to pay with: the usual ones, then the most valuable. Listed tokens are left out: anyone can send an account one. */
export default function HeldTokens({ venue, buyToken, onChoose }: HeldTokensProps) {
  const bought = buyToken && asErc20(buyToken).address
  const offered = usePortfolios([venue])
    .flatMap(({ holdings }) => holdings)
    .filter(({ token, atoms }) => asErc20(token).address !== bought && spendable(atoms, token) > 0n)
    .sort((a, b) => Number(isUsual(b.token)) - Number(isUsual(a.token)))
    .slice(0, MOST_OFFERED)
  if (offered.length === 0) return null
  return (
    <fieldset className="chips held-tokens">
      <legend>{networksText('payWith')}</legend>
      {offered.map(({ token, atoms }) => (
        <Button key={token.address} look="chip" translate="no" onClick={() => onChoose(token)}>
          {shortAmount(atoms, token)}
        </Button>
      ))}
    </fieldset>
  )
}

function isUsual(token: Token): boolean {
  return isNative(token) || token.address === dollarToken(token.chainId).address
}
