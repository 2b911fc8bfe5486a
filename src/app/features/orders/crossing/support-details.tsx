import { crossingText } from '../../../../messages/crossing.ts'
import type { BridgeProgress } from '../../../../trading/bridge/progress.ts'
import { toast } from '../../../state/toasts.ts'
import { Button } from '../../../ui/button.tsx'
import { Disclosure } from '../../../ui/disclosure.tsx'
import { ExternalLink } from '../../../ui/external-link.tsx'
import { type Crossed, getEnds } from './describe-crossing.ts'

/** What the provider's support asks for, in full. */
export function SupportDetails(crossed: Crossed & { crossing: BridgeProgress }) {
  const { support, transactions } = crossed.crossing
  const details = [
    [crossingText('depositAddress'), support.depositAddress],
    [crossingText('transaction', { ...getEnds(crossed), name: 'fill' }), transactions.fill],
    [crossingText('signedQuote'), `${support.signedQuote.signature} ${support.signedQuote.text}`],
  ].filter(([, value]) => value)

  async function copy() {
    try {
      await navigator.clipboard.writeText(details.map((line) => line.join(': ')).join('\n'))
      toast(crossingText('copied'))
    } catch {
      toast(crossingText('notCopied'))
    }
  }

  return (
    <Disclosure title={crossingText('support')}>
      <div className="row">
        <Button onClick={copy}>{crossingText('copy')}</Button>
        <ExternalLink href={support.explorerUrl}>{crossingText('explorer')}</ExternalLink>
        <ExternalLink href={support.incidentsUrl}>{crossingText('incidents')}</ExternalLink>
        <ExternalLink href={support.chatUrl}>{crossingText('chat')}</ExternalLink>
      </div>
      {details.map(([label, value]) => (
        <div key={label}>
          <p className="muted">{label}</p>
          <p className="address" translate="no">
            {value}
          </p>
        </div>
      ))}
    </Disclosure>
  )
}
