import { anyOf } from '../any-of.ts'

export const HINT =
  anyOf(String.raw`f(ü|ue?)r gegen mit auf von nach zu[mr]? und ich mein\w* alles? jede\w* wie(viel)? bitte \S*preis \S*kurs guthaben \S*auftr\S+
    \S*tausch\w* \S*kauf\w* \S*wechs\w+ \S*wand[el]+\w* storn\w+ \S*zeig\w* schick\w* sende\w* ein(e[nrm]?)? der das ist mir bei nicht wenn
    koste[tn] mache? letzte\w* l(ö|oe?)sch\w* \w*schicht\w* um hau\w* hol\w* gib pack\w* schieb\w* f(ü|ue)hr\w* h(ä|ae)lfte aus \w*bridgen swapp\w* wo steht lege? steck\w* nutze habe dollar prozent wurde konto\w* offene\w* \w+ier(e|en) (swap|bridg|stak|wrap|trad)p?(pe|en) (ü|ue?)ber\w* (ver|auf)?teile?n?`)
