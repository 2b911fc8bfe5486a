import { anyOf } from '../any-of.ts'

export const HINT =
  anyOf(String.raw`f(ü|ue?)r gegen mit auf von nach zu und ich mein\w* alles? jede\w* wie bitte preis kurs guthaben auftr\S+
    \S*tausch\w* \S*kauf\w* wechs\w+ wand\w+ storn\w+ zeig\w* schick\w* sende\w*`)
