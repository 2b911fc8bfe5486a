import { anyOf } from '../any-of.ts'

export const HINT =
  anyOf(String.raw`de del en el la los las por para con mis? tod[oa]s? cada que y al una? cu[aá]nt\w+ c[oó]mo [oó]rden\w* precio saldos?
    m[eé]te\S* desde hacia cantidad gracias quisiera ay[uú]dame efect[uú]\S+ realiza\S* ejecut\S+ adqui\S+ suelta s[aá]ca\S* gasta\S*
    quiero necesito cu[aá]ndo av[ií]same tengo dame haz\w* hac[eé]\w* ahora hola porfa d[oó]lares mitad (inter)?c[aá]mbi\S+ v[eé]nd\S+ venta c[oó]mpr\S+
    (con|in)v(ié|ie|e)rt[aeií]\S* cancela\w* anula\w* env[ií]\S+ m[aá]nd[aá]\S* p[aá]s[aá]\S* mueve mover (des)?env(ue|o)lv\S+ canje\S+
    (swape|stake|puente|bridge)[aá]\S* cot[ií]z\S+ simul[aá]r? mu[eé]str\S+ transfi?er[ei]\S* retir[aá]\S* liquid[aá]r?
    a\s(?:usd[ct]|dai|w?eth)\s*$ \d\s?[a-z]+\sa\s[a-z]+\s*$`)
