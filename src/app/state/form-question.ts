import { createStore } from './store.ts'

export interface FormQuestion {
  /** Short enough to stand under the sentence box. */
  text: string
  /** Moves to where the form takes the answer. */
  goTo(): void
}

/** What the form is asking, for the sentence box to repeat: on a phone the form's own line is below the fold. */
export const formQuestion = createStore<FormQuestion | undefined>(undefined)
