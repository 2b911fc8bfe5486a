import { anyOf } from '../any-of.ts'

export const HINT =
  anyOf(String.raw`de d[aoe]s? em nas? os por pel[oa] para pr[ao] com meus? minhas? tudo tod[oa]s? cada que e qua[iln]\w* eu tenho n[aã]o mostr[ae]\w* carteira hoje gostaria orde[mn]s? pre[cç]o saldo
    quero tro[cq]\w+ vend\w+ compr\w+ convert[aei]\w* cancel[ae]\w* envi\w+ cota[cç]\S+ fa[cçz]\w* \w*embrulh\w+ t[aá]`)
