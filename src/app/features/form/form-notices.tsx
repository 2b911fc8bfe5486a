import { toUnits } from '../../../market/amounts.ts'
import { groupThousands } from '../../../market/figures.ts'
import { toSignificant } from '../../../market/ratio.ts'
import { isNative, wrappedToken } from '../../../market/tokens.ts'
import { formText } from '../../../messages/form.ts'
import { tradingText } from '../../../messages/trading.ts'
import { MINUTE, roundDuration } from '../../../trading/durations.ts'
import { openPrompts } from '../../state/open-prompts.ts'
import { useRoute } from '../../state/route.ts'
import { editForm } from '../../state/route-actions.ts'
import { useStore } from '../../state/store.ts'
import { getAttachments } from '../../state/trade-form/attachments.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { LinkButton } from '../../ui/button.tsx'
import { Figures } from '../../ui/figures.tsx'
import { Notice } from '../../ui/notice.tsx'

const NOTABLE_SKEW_SECONDS = 5 * MINUTE

/** What the person should know about the trade as it stands. Review repeats the parts that need an answer. */
export function FormNotices({ isReviewing }: { isReviewing: boolean }) {
  const { notes, plan, venue, route } = useTradeForm()
  const hasOpenPrompt = useStore(openPrompts) > 0
  const guards = plan?.guards.filter(({ level }) => level !== 'block') ?? []
  const { recipient } = route.draft
  const skew = venue.clock.skew()
  return (
    <>
      {notes.map((note) => (
        <Notice key={note}>
          <Figures>{note}</Figures>
        </Notice>
      ))}
      <NativeBuyNotice />
      <ReplacementNotice />
      {guards.map(({ id, message }) => (
        <Notice key={id} tone="warning">
          {tradingText.format(message)}
        </Notice>
      ))}
      {recipient && !plan && (
        <Notice tone="warning">
          {formText(route.recipientFromLink ? 'linkedRecipient' : 'recipient', { recipient })}
        </Notice>
      )}
      {Math.abs(skew) >= NOTABLE_SKEW_SECONDS && (
        <Notice>{formText(skew > 0 ? 'clockAhead' : 'clockBehind', { skew: roundDuration(Math.abs(skew)) })}</Notice>
      )}
      {hasOpenPrompt && !isReviewing && <Notice tone="warning">{formText('openPrompt')}</Notice>}
    </>
  )
}

function NativeBuyNotice() {
  const { proposal, payer } = useTradeForm()
  if (proposal?.type !== 'market' || proposal.terms.kind !== 'buy' || !isNative(proposal.terms.sellToken)) return null
  const { sellToken } = proposal.terms
  const wrapped = wrappedToken(sellToken.chainId).symbol
  const amount = toSignificant(toUnits(proposal.estimate.sellAmount, sellToken), 6, 'up')
  return (
    <Notice>
      <p>{formText('nativeBuy', { native: sellToken.symbol, wrapped })}</p>
      {!payer?.isContract && (
        <LinkButton onClick={() => editForm({ draft: { amount, amountUnit: 'token', amountSide: 'sell' } })}>
          {formText('sellInstead', { amount: groupThousands(amount), native: sellToken.symbol })}
        </LinkButton>
      )}
    </Notice>
  )
}

function ReplacementNotice() {
  if (!getAttachments(useRoute()).replaces) return null
  return (
    <Notice>
      <p>{formText('replaces')}</p>
      <LinkButton onClick={() => editForm({ attachments: { replaces: undefined } })}>
        {formText('keepSeparate')}
      </LinkButton>
    </Notice>
  )
}
