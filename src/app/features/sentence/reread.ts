import { loadLanguagesFor, readSentence } from '../../state/reader.ts'
import { currentRoute, getCommand } from '../../state/route.ts'
import { showReading, showSentence } from '../../state/route-actions.ts'

/** Reads the sentence on screen again, if another language than the one tried may make more of it. */
export async function rereadInItsLanguage(): Promise<void> {
  const { sentence, reading: before } = currentRoute()
  await loadLanguagesFor(sentence)
  // Every keystroke and every edit of the form replaces the reading.
  if (!before || currentRoute().reading !== before) return
  const reading = readSentence(sentence)
  if (reading.language === before.language && reading.warnings[0]?.message === before.warnings[0]?.message) return
  if (getCommand({ reading })) showSentence(sentence)
  else showReading(reading)
}
