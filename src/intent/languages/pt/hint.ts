import { anyOf } from '../any-of.ts'

export const HINT =
  anyOf(String.raw`de d[aoe]s? em na os por para pra com meus? minhas? tudo todos? cada que e quant\w+ orde[mn]s? pre[cç]o saldo
    quero tro[cq]\w+ vend\w+ compr\w+ convert[aei]\w* cancel[ae]\w* envi\w+`)
