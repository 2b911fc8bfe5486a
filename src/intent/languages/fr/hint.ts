import { anyOf } from '../any-of.ts'

export const HINT =
  anyOf(String.raw`de du des en le la les à au aux un une pour contre avec sur vers dans mes mon ma moi tou[st] toutes? chaque et je ne
    [djl](?=['’]\p{L}) stp svp merci combien quel\w* où ordres? prix cours soldes? portefeuille affich\S+ montre\w* [eé]chang\S+ (re)?vend\w*
    r?ach[eéè]t\S+ converti\w* annul\S+ envo[iy]\w+ d[eé]ball\w+ (dés)?(emball|envelopp)\w+ transf[eéè]r\S+ (un)?wrappe\w*`)
