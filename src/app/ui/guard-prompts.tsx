import { useState } from 'react'
import { orderFactsText } from '../../messages/order-facts.ts'
import { tradingText } from '../../messages/trading.ts'
import type { Guard } from '../../trading/order/guard.ts'
import { Checkbox } from './checkbox.tsx'
import { Field } from './field.tsx'
import { Notice } from './notice.tsx'

const WORD = orderFactsText('confirmWord')

type Answers = Omit<ReturnType<typeof useGuardAnswers>, 'allMet'>

/** The person's answers to the guards. They count only for the terms that `subject` names. */
export function useGuardAnswers(guards: readonly Guard[], subject: string) {
  const [answers, setAnswers] = useState<Record<string, string>>({})
  /** The word is typed once, for all of an order's guards that ask for it. */
  const getKey = (guard: Guard) => `${subject} ${guard.level === 'type' ? 'type' : guard.id} ${guard.subject}`
  const getAnswer = (guard: Guard) => answers[getKey(guard)] ?? ''
  const isMet = (guard: Guard) => {
    const answer = getAnswer(guard).trim().toLowerCase()
    return { warn: true, acknowledge: answer !== '', type: answer === WORD, block: false }[guard.level]
  }
  return {
    allMet: guards.every(isMet),
    getAnswer,
    answer: (guard: Guard, text: string) => setAnswers({ ...answers, [getKey(guard)]: text }),
  }
}

export function GuardPrompts({ guards, getAnswer, answer }: { guards: readonly Guard[] } & Answers) {
  const grave = guards.filter(({ level }) => level === 'type')
  return (
    <>
      {grave[0] && <TypedPrompt guards={grave} first={grave[0]} getAnswer={getAnswer} answer={answer} />}
      {guards
        .filter(({ level }) => level !== 'type')
        .map((guard) => (
          <Notice key={guard.id} tone={guard.level === 'block' ? 'danger' : 'warning'}>
            <p>{tradingText.format(guard.message)}</p>
            {guard.level === 'acknowledge' && (
              <Checkbox checked={getAnswer(guard) !== ''} onChange={(checked) => answer(guard, checked ? 'yes' : '')}>
                {orderFactsText('acknowledge')}
              </Checkbox>
            )}
          </Notice>
        ))}
    </>
  )
}

function TypedPrompt({ guards, first, getAnswer, answer }: { guards: readonly Guard[]; first: Guard } & Answers) {
  return (
    <Notice tone="danger">
      {guards.map(({ id, message }) => (
        <p key={id}>{tradingText.format(message)}</p>
      ))}
      <Field
        label={orderFactsText('typeWord', { word: WORD })}
        autoComplete="off"
        autoCapitalize="off"
        value={getAnswer(first)}
        onChange={({ target }) => answer(first, target.value)}
      />
    </Notice>
  )
}
