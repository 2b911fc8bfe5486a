import './sentence.css'
import { type KeyboardEvent, useEffect, useRef, useState } from 'react'
import { MAX_TEXT_LENGTH, type Span } from '../../../intent/reading.ts'
import { formQuestion } from '../../state/form-question.ts'
import { currentRoute, getWarnings, hasDoubts, type Route, readerArrival, useRoute } from '../../state/route.ts'
import { showSentence } from '../../state/route-actions.ts'
import { useStore } from '../../state/store.ts'
import { Icon } from '../../ui/icon.tsx'
import { Notice } from '../../ui/notice.tsx'
import { Doubts } from './doubts.tsx'
import { MarkedText } from './marked-text.tsx'
import { useSuggestions } from './use-suggestions.ts'

const PAUSE_MS = 700
const PLACEHOLDER = 'Describe your trade…'

const EXAMPLES = [
  'swap 100 USDC for ETH on Base',
  'sell half my WETH at 3300 USDC',
  'buy $10 of ETH with USDC every day for 7 days on Base',
]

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
    const timer = setTimeout(() => {
      setIsTyping(false)
      if (sentence && leftWordsUnread(currentRoute())) consultServer()
    }, PAUSE_MS)
    return () => clearTimeout(timer)
  }, [sentence])

  async function submit() {
    setIsTyping(false)
    if (edited && sentence.trim()) showSentence(sentence, 'push')
    await readerArrival
    const now = currentRoute()
    if (now.sentence !== sentence) return
    consultServer()
    if (!hasDoubts(now) && (!sentence.trim() || now.reading?.intent === 'swap' || now.draft.sellToken)) onSubmit()
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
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

  function runExample(example: string) {
    showSentence(example, 'push')
    box.current?.focus()
  }

  return (
    <div className="sentence">
      <div className="sentence-box" data-stale={(edited && sentence !== '') || undefined}>
        <div className="sentence-text" translate="no">
          <MarkedText
            text={sentence || PLACEHOLDER}
            entities={reading?.entities ?? []}
            warnings={isTyping ? [] : getWarnings(route)}
          />
          <textarea
            ref={box}
            aria-label="Describe your trade"
            aria-describedby="sentence-status"
            placeholder={PLACEHOLDER}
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
              setIsTyping(true)
              setCaret(target.selectionEnd)
              showSentence(target.value)
            }}
            onSelect={({ currentTarget }) => setCaret(currentTarget.selectionEnd)}
            onKeyDown={onKeyDown}
          />
        </div>
        <button type="button" className="sentence-go" aria-label="Go on with this trade" tabIndex={-1} onClick={submit}>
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
          EXAMPLES.map((example) => (
            <button key={example} type="button" className="chip" translate="no" onClick={() => runExample(example)}>
              {example}
            </button>
          ))}
        {!completion?.options.length && <span className="muted">{getHint(route, isTyping, question?.text)}</span>}
      </div>

      <div id="sentence-status" role="status">
        {sentence.length > MAX_TEXT_LENGTH && (
          <Notice tone="warning">
            That is {sentence.length} characters, and a trade can have {MAX_TEXT_LENGTH}. Shorten it to have it read.
          </Notice>
        )}
        {!isTyping && hasDoubts(route) && <Doubts route={route} onReplace={replace} onAccept={onAccept} />}
      </div>
    </div>
  )
}

function leftWordsUnread(route: Route): boolean {
  return route.reading?.intent === 'unknown' || getWarnings(route).length > 0
}

function consultServer(): void {
  import('./server-reading.ts').then((module) => module.consultServer()).catch(() => undefined)
}

function getHint(route: Route, isTyping: boolean, question?: string): string {
  const { sentence, edited, reading, draft } = route
  if (!sentence.trim()) return ''
  if (edited) return 'The form has changed since this sentence. Enter here brings the sentence back.'
  if (reading?.intent === 'unknown' && !draft.sellToken) {
    return isTyping ? '' : 'No trade found in that. Try “swap 100 USDC for ETH”.'
  }
  if (hasDoubts(route)) return ''
  if (question) return isTyping || !reading ? '' : question
  return draft.sellToken && draft.buyToken && draft.amount ? 'Press Enter to review.' : ''
}
