import { sentenceText } from '../../../messages/sentence.ts'
import { getWarnings, type Route } from '../../state/route.ts'
import { acceptFormAsShown } from '../../state/route-actions.ts'
import { Button, LinkButton } from '../../ui/button.tsx'
import { Notice } from '../../ui/notice.tsx'
import { useRestatements } from './use-restatements.ts'

interface DoubtsProps {
  route: Route
  onChoose(sentence: string): void
  onAccept(): void
}

/** What a sentence or link asked for that the form does not hold. */
export function Doubts({ route, onChoose, onAccept }: DoubtsProps) {
  const restated = useRestatements(route)?.warnings
  const warnings = getWarnings(route).map((warning) => ({
    choices: restated?.find(({ code, start }) => code === warning.code && start === warning.start)?.choices,
    ...warning,
  }))
  const isOfForm = route.doubts.length > 0 || route.reading?.request.kind === 'trade'
  return (
    <Notice tone="warning">
      {[...new Set(route.doubts)].map((doubt) => (
        <p key={doubt}>{doubt}</p>
      ))}
      {warnings.map(({ code, start, message, choices }) => (
        <div key={`${code} ${start}`}>
          <p>{message}</p>
          {choices && (
            <fieldset className="chips sentence-choices" aria-label={sentenceText('choices')}>
              {choices.map(({ label, text }) => (
                <Button key={text} look="chip" title={text} onClick={() => onChoose(text)}>
                  {label}
                </Button>
              ))}
            </fieldset>
          )}
        </div>
      ))}
      {isOfForm && warnings.some(({ code }) => code === 'unsupported_condition') && (
        <p>{sentenceText('noCondition')}</p>
      )}
      {isOfForm && (
        <LinkButton
          onClick={() => {
            acceptFormAsShown()
            onAccept()
          }}
        >
          {sentenceText('accept')}
        </LinkButton>
      )}
    </Notice>
  )
}
