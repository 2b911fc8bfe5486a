const AR = '[e/a/ar/o/ando/amos/em/as/es/á/asse]'
const ER = '[a/er/e/o/endo/emos/am/es/as/ê/esse]'
const CAR = '[que/car/ca/co/cando/camos/quem/cas/ques/cá/casse]'
const PAST = '[ei/ou/aste/aram/ava/ado/ados/ada]'
const DO =
  'faça/faz/fazer/faço/realize/realiza/realizar/execute/executa/executar/efetue/efetua/efetuar/executasse/realizasse/fizesse/efetuasse/efetues/faças/fazes/proceda com/proceder com/prossiga com/proceda à/proceder à/proceda ao/roda/rode/fazendo/efectua/efectuar/inicie/inicia/iniciar/processe/processa'
const SET =
  'crie/cria/criar/coloque/coloca/colocar/põe/ponha/bota/botar/abra/abre/abrir/faça/faz/fazer/deixa/deixe/deixar/mete/monta/monte'
const LIMIT = 'limite/limitada/limit/de limite/com limite'
const WOULD_GET = '[recebo/receberia/consigo/conseguiria/ganho/pego/obtenho/levo/vou receber/ia receber]'

export const VERBS = {
  swap: `tro${CAR}, co[n/m]vert${ER}, [vá/vai/ir] [trocando/convertendo], permut${AR}, transform${AR}, swap[ar/a/e/ear/eia/eie/par/pa], troac, torca, trcoa, flip[a/ar], rotacion[a/e/ar], negoci[e/a/ar], vir[a/e/ar], tradar, tradear, cambiar, substitu[a/i/ir],
    [${DO}] [/um/uma/o/a] [swap/troca/conversão/câmbio/trade/permuta/operação de troca/operação de swap/transação de swap/ordem de troca] [/de], [/um/uma] [swap/troca/conversão] de, conversão, [dá/dar] [/um] swap [/de/em]`,
  sell: `vend${ER}, [vá/vai/ir] vendendo, vedne, vnede, liquid${AR}, desov${AR}, despej${AR}, torr${AR}, dump[a/ar/e/eia], dump, [dá/dar] [/um] dump [/em/no/na/nos], [realiza/realize/realizar] [/o] lucro [de/do/em/com], [desfaça/desfaz/desfazer/livra/livre/livrar] [/se/me/te] [de/do/da/dos/das],
    se [desfaça/desfaz/livra/livre] [de/do/da/dos/das], [coloque/coloca/colocar/põe/ponha/pôr/bota/botar] [à/pra/para] [venda/vender],
    [${DO}] [uma/a] venda [/de], [uma/a] venda de, venda de, [sai/saia/sair] [de/do/da]`,
  buy: `co[m/n]pr${AR}, [vá/vai/ir] comprando, adquir[a/e/ir/o], acumul${AR}, arranj[a/e/ar], [${DO}] [uma/a] compra [/de], [/uma] compra de, recompr[a/e/ar], adquirisse, [/uma] aquisição de, descol[a/e/ar], snip[a/e/ar], garant[a/e] [/me]`,
  '#empty': 'zer[a/e/ar], limp[a/e/ar], esvazi[a/e/ar]',
  invest:
    'invista, investir, investe, invisto, aport[e/a/ar], apli[que/ca/car], apeia, apear, [entra/entre/entrar] com, [dá/dar] [/um] ape [/de/com]',
  put: `colo${CAR}, põe, ponha, pôr, bot[a/e/ar], met[e/a/er], jog[a/ue/ar], alo[que/ca/car], destin[e/a/ar], taca, enfi[a/e/ar], soca`,
  spend: `gast${AR}`,
  use: 'use, usa, usar, utiliz[e/a/ar]',
  pay: 'pague, paga, pagar, pago',
  '#take': 'pegue, pega, pegar',
  '#passar': 'pass[e/a/ar/o]',
  move: `mov${ER}, lev[e/a/ar], mud[e/a/ar], migr[e/a/ar], traga, traz, trazer`,
  send: `envi${AR}, mand${AR}, transfira, transfere, transferir, transfiro, [${DO}] [uma/a] transferência [/de], transferência [/de]`,
  bridge: `[/${DO}] [/um/uma/o/a] [ponte/bridge] [/de], bridg[ear/ar/eia]`,
  split:
    'divida, divide, dividir, dividindo, dividid[o/os/a/as], repart[a/e/ir], distribu[a/i/ir], distribuíd[o/os], fracion[e/a/ar], parcel[e/ar], espalh[a/e/ar]',
  dca: `[${DO}/crie/cria/criar/monta/monte/configura/configure] [/um] dca [/de], um dca [/de]`,
  twap: `[${DO}/crie/cria/criar/monta/monte/configura/configure] [/um/uma] twap [/de], [um/uma] twap [/de]`,
  wrap: `embrulh[e/a/ar], empacot[e/a/ar], envelop[e/a/ar], [/${DO}/dá] [/um/o] wrap [/de/em]`,
  unwrap: `desembrulh[e/a/ar], desempacot[e/a/ar], desenvelop[e/a/ar], [/${DO}/dá] [/um/o] unwrap [/de/em]`,
  get: 'receber, receba, recebe, recebendo, obter, obtenha, conseguir, me vê',
  '#get': `${WOULD_GET}, [dá pra/dá para/consigo/posso] [comprar/pegar/receber/obter], dá, dão, daria, dariam, rende, rendem, renderia`,
  'i want':
    '[quero/queria/preciso/gostaria/gostava] que [/você/vc/tu], quero, queria, [/eu] adoraria, queremos, desejo, pretendo, [gostaria/gostava/preciso/precisava/precisamos] [/de], vou [/querer], [tô/estou] [querendo/a fim de/afim de/precisando], qro, kero',
  'i have': 'tenho, temos, possuo, [tô/estou] com',
  bought: `compr${PAST}, adquiri, adquiriu, [acabei/acabo/acabou] de comprar, ia comprar`,
  sold: 'vend[i/eu/este/eram/ido/idos/ida/ia], liquidei, [acabei/acabo/acabou] de vender, ia vender',
  swapped: `troquei, troc[ou/aste/aram/ava/ado/ados/ada], convert[i/eu/este/eram/ido/idos], [acabei/acabo/acabou] de [trocar/converter], ia trocar,
    [fiz/fez/fizemos] [/um/uma/o/a] [swap/troca] [/de]`,
  sent: 'enviei, enviou, mandei, mandou, transferi, transferiu',
  'do not': '[para/pare/parar] de, não, nunca, jamais, nem, ñ, n, naum, nada de, [evite/evita]',
  'never mind': 'deixa [pra/para] lá, esquece, esqueça',
  'should i':
    'devo, deveria, devia, vale a pena, compensa, será que [/devo/vale a pena/compensa], é [/uma] [boa/bom/melhor/hora/boa hora/bom momento/boa ideia] [de/para/pra]',
  'how do i': 'como [/eu] [faço para/faço pra/posso], como é que [/eu/se]',
  maybe: 'talvez, [tô/estou] [pensando/a pensar] em',
  yesterday: 'ontem, anteontem, semana passada, mês passado',
  stake: `[/${DO}] [/um/o] [stake/staking] [/de/com/do/dos], stakear, stakeia, [coloque/coloca/colocar/põe/bota] em [stake/staking]`,
  lend: 'emprest[e/a/ar], [pegar/pega/pegue/tomar/pedir] emprestado, empréstimo',
  deposit: 'deposit[e/a/ar]',
  withdraw: 'saque, saca, sacar, retir[e/a/ar], levantar',
  leverage: 'alavancagem, alavancad[o/a]',
  'add liquidity': '[adicione/adiciona/adicionar/forneça/fornecer] liquidez',
  'alert me': 'avis[e/a/ar] [/me], alert[e/a] [/me], notifi[que/ca] [/me], [crie/cria/criar] um alerta',
  rebalance: 'rebalance[ie/ia/ar/a], reequilibr[e/a/ar]',
  'dry run:': `[/só/apenas] simul[e/a/ar] [/:], [/${DO}] [/uma] simulação [/de/:]`,
  quote: `cot[e/a/ar], [/dá/dê/passa/passe/faz/faça] [/me] uma cotação [/de/para/pra], cotação [para/pra], orçamento [/de/para]`,
  'dry run': 'sem executar, não execut[e/a/es], só [uma/a] [cotação/simulação]',

  cancel: `cancel${AR}, anul${AR}, apag[ue/a/ar], exclu[a/i/ir], remov[a/e/er], delet[e/a/ar], elimin[e/a/ar], encerr[e/a/ar], interromp[a/e/er]`,
  stop: 'pare, parar',
  show: `mostr[e/a/ar], ver, veja, exib[a/e/ir], list[e/a/ar], diga, diz, dizer, fala, consult[e/a/ar], verifi[que/ca/car], confer[e/ir], confira,
    che[que/ca/car], saber, cadê`,
  limit: `[/${SET}] [/uma] ordem [${LIMIT}] [/de/para/pra], limite`,
  'limit buy': `[/${SET}] [/uma] [ordem/limit] [/${LIMIT}] de compra [/${LIMIT}] [de/para/pra], compra [limite/limitada] [/de], [${SET}] [/uma] [ordem/limit] [/${LIMIT}] de compra`,
  'limit sell': `[/${SET}] [/uma] [ordem/limit] [/${LIMIT}] de venda [/${LIMIT}] [de/para/pra], venda [limite/limitada] [/de], [${SET}] [/uma] [ordem/limit] [/${LIMIT}] de venda`,
  'place an order to': `[${SET}] [/uma] ordem [para/pra]`,
  keep: 'deix[e/a/ar/ando], mantenha, mantém, manter, mantendo, guard[e/a/ar/ando], reserv[e/a/ar/ando], [fica/fique/ficar/ficando] com',
  'can i': 'posso, podemos',
  schedule: 'agend[e/a/ar], program[e/a/ar]',
}
