import type { Span } from '../../../intent/reading.ts'
import { sentenceText } from '../../../messages/sentence.ts'
import { getWarnings, type Route } from '../../state/route.ts'
import { acceptFormAsShown } from '../../state/route-actions.ts'
import { Notice } from '../../ui/notice.tsx'
import { useSuggestions } from './use-suggestions.ts'

interface DoubtsProps {
  route: Route
  onReplace(span: Span, word: string): void
  onAccept(): void
}

/** What a sentence or link asked for that the form does not hold. */
export function Doubts({ route, onReplace, onAccept }: DoubtsProps) {
  const suggestions = useSuggestions()
  return (
    <Notice tone="warning">
      {[...new Set(route.doubts)].map((doubt) => (
        <p key={doubt}>{doubt}</p>
      ))}
      {getWarnings(route).map((warning) => (
        <p key={`${warning.code} ${warning.start}`}>
          {warning.message}{' '}
          {warning.code === 'unknown_token' &&
            suggestions?.nearSymbols(route.sentence.slice(warning.start, warning.end)).map((symbol) => (
              <button key={symbol} type="button" className="chip" onClick={() => onReplace(warning, symbol)}>
                {sentenceText('useSymbol', { symbol })}
              </button>
            ))}
        </p>
      ))}
      {getWarnings(route).some(({ code }) => code === 'unsupported_condition') && <p>{sentenceText('noCondition')}</p>}
      <button
        type="button"
        className="link-button"
        onClick={() => {
          acceptFormAsShown()
          onAccept()
        }}
      >
        {sentenceText('accept')}
      </button>
    </Notice>
  )
}
