import { useState } from 'react'
import type { Guard } from '../../../trading/order/guards.ts'
import { Field } from '../../ui/field.tsx'
import { Notice } from '../../ui/notice.tsx'

const WORD = 'confirm'

/** The person's answers to the guards. They count only for the terms that `subject` names. */
export function useGuardAnswers(guards: readonly Guard[], subject: string) {
  const [answers, setAnswers] = useState<Record<string, string>>({})
  const answerTo = ({ id }: Guard) => answers[`${subject} ${id}`] ?? ''
  const isMet = (guard: Guard) => {
    const answer = answerTo(guard).trim().toLowerCase()
    return { warn: true, acknowledge: answer !== '', type: answer === WORD, block: false }[guard.level]
  }
  return {
    allMet: guards.every(isMet),
    answerTo,
    answer: ({ id }: Guard, text: string) => setAnswers({ ...answers, [`${subject} ${id}`]: text }),
  }
}

export function GuardPrompt({
  guard,
  answerTo,
  answer,
}: { guard: Guard } & Omit<ReturnType<typeof useGuardAnswers>, 'allMet'>) {
  const { level, message } = guard
  return (
    <Notice tone={level === 'type' || level === 'block' ? 'danger' : 'warning'}>
      <p>{message}</p>
      {level === 'acknowledge' && (
        <label className="check">
          <input
            type="checkbox"
            checked={answerTo(guard) !== ''}
            onChange={({ target }) => answer(guard, target.checked ? 'yes' : '')}
          />
          <span>I have checked, and want to go on</span>
        </label>
      )}
      {level === 'type' && (
        <Field
          label={`Type “${WORD}” to go on`}
          autoComplete="off"
          autoCapitalize="off"
          value={answerTo(guard)}
          onChange={({ target }) => answer(guard, target.value)}
        />
      )}
    </Notice>
  )
}
