import './sentence.css'
import { type KeyboardEvent, lazy, useEffect, useRef, useState } from 'react'
import { MAX_TEXT_LENGTH, type RequestReading, type Span } from '../../../intent/reading.ts'
import { getLanguage } from '../../../messages/language.ts'
import { sentenceText } from '../../../messages/sentence.ts'
import { untilAborted } from '../../../trading/abort.ts'
import { formQuestion } from '../../state/form-question.ts'
import {
  currentRoute,
  getCommand,
  getWarnings,
  hasDoubts,
  type Route,
  readerArrival,
  useRoute,
} from '../../state/route.ts'
import { noteFormBeforeTyping, showSentence } from '../../state/route-actions.ts'
import { useStore } from '../../state/store.ts'
import { Icon } from '../../ui/icon.tsx'
import { Notice } from '../../ui/notice.tsx'
import { OnDemand } from '../../ui/on-demand.tsx'
import { Doubts } from './doubts.tsx'
import { MarkedText } from './marked-text.tsx'
import { useSuggestions } from './use-suggestions.ts'

const ScheduleTotal = lazy(() => import('./schedule-total.tsx'))
const LanguageOffer = lazy(async () => ({ default: (await import('../../ui/language-switch.tsx')).LanguageOffer }))

const PAUSE_MS = 700
const PATIENCE_MS = 3_000
const EXAMPLES = ['swapExample', 'limitExample', 'scheduleExample'] as const

interface SentenceBoxProps {
  /** Enter, on a trade that has no open doubts. */
  onSubmit(): void
  /** The form was accepted in spite of doubts. */
  onAccept(): void
}

export function SentenceBox({ onSubmit, onAccept }: SentenceBoxProps) {
  const route = useRoute()
  const { sentence, reading, edited } = route
  const question = useStore(formQuestion)
  const box = useRef<HTMLTextAreaElement>(null)
  const [caret, setCaret] = useState<number>()
  const [isTyping, setIsTyping] = useState(false)
  const suggestions = useSuggestions()
  const completion = caret === undefined || edited ? undefined : suggestions?.completeWord(sentence, caret)

  useEffect(() => {
    let isCurrent = true
    const timer = setTimeout(async () => {
      await tryOtherLanguages()
      if (!isCurrent) return
      setIsTyping(false)
      if (sentence && leftWordsUnread(currentRoute())) consultServer()
    }, PAUSE_MS)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [sentence])

  async function submit() {
    if (edited && sentence.trim()) showSentence(sentence, 'push')
    await readerArrival
    await tryOtherLanguages()
    setIsTyping(false)
    const now = currentRoute()
    if (now.sentence !== sentence) return
    if (getCommand(now)) return document.getElementById('command-answer')?.focus()
    consultServer()
    const request = now.reading?.request
    const asksToTrade = request?.kind === 'trade' ? !request.quoteOnly : !sentence.trim() || now.draft.sellToken
    if (asksToTrade && !hasDoubts(now)) onSubmit()
  }

  function onKeyDown(event: KeyboardEvent) {
    // Safari ends a composition before the Enter that ends it, which only its key code of 229 gives away.
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || event.keyCode === 229) return
    event.preventDefault()
    if (!event.repeat) void submit()
  }

  function replace({ start, end }: Span, word: string) {
    box.current?.focus()
    box.current?.setSelectionRange(start, end)
    // Deprecated, but still the only way to insert text that Undo can take back.
    if (!document.execCommand('insertText', false, word))
      showSentence(sentence.slice(0, start) + word + sentence.slice(end))
  }

  function choose(chosen: string) {
    showSentence(chosen, 'push')
    box.current?.focus()
  }

  return (
    <div className="sentence">
      <div className="sentence-box" data-stale={(edited && sentence !== '') || undefined}>
        <div className="sentence-text" translate="no">
          <MarkedText
            text={sentence || sentenceText('placeholder')}
            entities={reading?.entities ?? []}
            warnings={isTyping ? [] : getWarnings(route)}
          />
          <textarea
            ref={box}
            aria-label={sentenceText('label')}
            aria-describedby="sentence-status"
            placeholder={sentenceText('placeholder')}
            rows={1}
            // biome-ignore lint/a11y/noAutofocus: the box is what the page is for
            autoFocus
            autoCapitalize="off"
            autoCorrect="off"
            autoComplete="off"
            spellCheck={false}
            enterKeyHint="go"
            value={sentence}
            onChange={({ target }) => {
              if (!isTyping) noteFormBeforeTyping()
              setIsTyping(true)
              setCaret(target.selectionEnd)
              showSentence(target.value)
            }}
            onSelect={({ currentTarget }) => setCaret(currentTarget.selectionEnd)}
            onKeyDown={onKeyDown}
          />
        </div>
        <button type="button" className="sentence-go" aria-label={sentenceText('go')} tabIndex={-1} onClick={submit}>
          <Icon name="arrow" />
        </button>
      </div>

      <div className="sentence-aids">
        {completion?.options.map((option) => (
          <button
            key={option}
            type="button"
            className="chip"
            translate="no"
            onClick={() => replace(completion, option)}
          >
            {option}
          </button>
        ))}
        {!sentence &&
          EXAMPLES.map((code) => sentenceText(code)).map((example) => (
            <button key={example} type="button" className="chip" translate="no" onClick={() => choose(example)}>
              {example}
            </button>
          ))}
        {!completion?.options.length && <span className="muted">{getHint(route, isTyping, question?.text)}</span>}
      </div>

      <OnDemand>
        {!isTyping && reading && isInOtherLanguage(reading) && <LanguageOffer language={reading.language} />}
      </OnDemand>

      <div id="sentence-status" role="status">
        {sentence.length > MAX_TEXT_LENGTH && (
          <Notice tone="warning">{sentenceText('tooLong', { length: sentence.length, most: MAX_TEXT_LENGTH })}</Notice>
        )}
        {!isTyping && hasDoubts(route) && <Doubts route={route} onChoose={choose} onAccept={onAccept} />}
        <OnDemand>
          {!isTyping && !hasDoubts(route) && reading && route.draft.type === 'twap' && (
            <ScheduleTotal route={route} onChoose={choose} />
          )}
        </OnDemand>
      </div>
    </div>
  )
}

/** What no language could read counts as English, so English must have been understood. */
function isInOtherLanguage({ language, request, warnings }: RequestReading): boolean {
  return language !== getLanguage() && request.kind !== 'none' && (language !== 'en' || warnings.length === 0)
}

function leftWordsUnread(route: Route): boolean {
  const kind = route.reading?.request.kind
  return kind === 'none' || (kind === 'trade' && getWarnings(route).length > 0)
}

/** English's warnings about a sentence in another language wait for this, but not for long. */
async function tryOtherLanguages(): Promise<void> {
  const { reading } = currentRoute()
  if (!reading || (reading.request.kind !== 'none' && reading.warnings.length === 0)) return
  const rereading = import('./reread.ts').then((module) => module.rereadInItsLanguage())
  await untilAborted(rereading, AbortSignal.timeout(PATIENCE_MS)).catch(() => undefined)
}

function consultServer(): void {
  import('./server-reading.ts').then((module) => module.consultServer()).catch(() => undefined)
}

function getHint(route: Route, isTyping: boolean, question?: string): string {
  const { sentence, edited, reading, draft } = route
  const request = reading?.request
  if (!sentence.trim() || getCommand(route)) return ''
  if (edited) return sentenceText('edited')
  if (request?.kind === 'none' && !draft.sellToken) {
    return isTyping || hasDoubts(route) ? '' : sentenceText('noTrade')
  }
  if (hasDoubts(route)) return ''
  if (question) return isTyping || !reading ? '' : question
  if (request?.kind === 'trade' && request.quoteOnly) return sentenceText('quoteOnly')
  return route.orders || (draft.sellToken && draft.buyToken && draft.amount) ? sentenceText('ready') : ''
}
