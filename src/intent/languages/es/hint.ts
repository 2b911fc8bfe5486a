import { anyOf } from '../any-of.ts'

export const HINT =
  anyOf(String.raw`de del en el la los las por para con mis? todos? cada que y cu[aá]nt\w+ [oó]rden\w* precio saldo quiero
    (inter)?c[aá]mbi\S+ v[eé]nd\S+ c[oó]mpr\S+ conv[ie]+rt\S+ cancela\w* env[ií]\S+`)
