import { anyOf } from '../any-of.ts'

export const HINT =
  anyOf(String.raw`de du des en le la les pour contre avec sur vers mes mon ma tou[st] chaque et je combien ordres? prix solde
    [eé]chang\S+ vend\w* ach[eéè]t\S+ converti\w+ annul\S+ envo[iy]\w+`)
