const IS = '[está/tá/anda]'
const AM = '[tô/estou]'

/** Talk around an order: greetings, moods and reasons. */
export const CHAT = {
  hello: `olá, hola, oi, oie, oii, ei, hey, eae, eaí, boas, fala [aí/galera/pessoal], opa, e aí, salve, alô, bom dia, boa [tarde/noite], tudo [bem/bom/certo/joia],
    [prezado/prezados/caro] [assistente/agente/suporte]`,
  'thank you': `[/muito] obrigad[o/a] [/pela ajuda/pela atenção/desde já], [/desde já] agradeço [/desde já/a ajuda], grat[o/a], brigad[o/a/ão], obg, obgd, valeu, vlw,
    abraço, abraços, abs, tmj, tamo junto, atenciosamente, cumprimentos, thanks, thx`,
  because: `porque, pq, pois, já que, visto que, uma vez que eu, por causa [de/do/da], antes que, [para/pra] [aproveitar/garantir/testar/diversificar/proteger/realizar lucro/realizar o lucro/não perder],
    [para/pra] [/eu] pagar [a/o/os/as/um/uma/uns/umas/meu/minha/minhas/meus/contas/boleto/boletos]`,
  '#que': 'que, q',
  'because i need to pay': '[que/q] [/eu] [preciso/tenho que/tenho de/vou] pagar',
  so: 'então, portanto, por isso',
  rent: 'aluguel, aluguer',
  bills: 'contas, boletos, boleto, dívidas',
  money: 'dinheiro, grana',
  profit: 'lucro, lucros',
  expensive: 'caro',
  'i think': 'acho que, acredito que, creio que',
  'i am worried': `${AM} [com medo/preocupado/preocupada/nervoso/nervosa]`,
  'i am bullish': `${AM} [otimista/confiante/bullish/animado/animada]`,
  'i am bearish': `${AM} [pessimista/bearish]`,
  'i am tired': `cansei [/disso/dessa moeda/desse token/de esperar], ${AM} [cansado/cansada/farto/farta/de saco cheio] [/disso]`,
  'i am in a hurry': `${AM} com pressa, tenho pressa`,
  'i am new': 'sou [novo/nova/iniciante] [/aqui/nisso/em cripto]',
  'is falling': `${IS} [caindo/a cair/despencando/derretendo/em queda/sangrando/feio]`,
  'is rising': `${IS} [subindo/a subir/bombando/em alta/voando]`,
  'will fall': 'vai [cair/despencar/derreter]',
  'will rise': 'vai [subir/bombar/explodir/voar]',
  fell: 'caiu, despencou',
  'went up': 'subiu, disparou',
}

export const FILLER = `por [favor/gentileza/obséquio], [se faz/faz] favor, fazendo favor, pls, plz, please, pf, pfv, pfvr, pff, porfavor, sff, gentileza,
  agora [/mesmo], agr, agorinha, já, logo, imediatamente, de imediato, rápido, rapidinho, rapidão, rapidamente, urgente, urgentemente, com urgência, na hora, sem demora,
  o [mais rápido/quanto antes] [/possível], de uma vez, asap, aí, aqui, ali, mesmo, simplesmente, direto, diretamente,
  mano, cara, amigo, amiga, galera, pessoal, bot, robô, assistente, agente, bankr, irmão, brother, bro, fren, chefe, chefia, patrão, parceiro, parça, meu [amigo/caro/querido/rei/chapa/bom], véi, velho, mn, man, pô, pá,
  blz, beleza, tá bom, pode ser, bora [/lá], vamos [/lá], vamo, partiu, lfg, lol, kk, kkk, kkkk, kkkkk, kkkkkk, rs, rsrs, haha, hahaha, [pra/rumo à] lua, sem dó, seja o que deus quiser,
  [/será que] [/você/vc/tu/cê] [pode/podes/poderia/podia/podias/consegue/consegues/conseguiria], [dá pra/dá para], tem como [/você/vc], [é/seria] possível,
  [ajuda/ajude/ajudar/ajudas] [/me] [/aí/aqui] a, [preciso de/quero] ajuda [para/pra], [solicito/peço] [/que], [/é/tá na/está na/chegou a] hora de, decidi,
  [/e] [/me] [avise/avisa] [/me] quando [terminar/acabar/concluir/estiver pronto/estiver feito]`
