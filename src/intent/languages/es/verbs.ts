/** Endings that ask: the imperatives of tú, vos and usted, the infinitive, and the present. */
const AR = `[a/á/ar/e/ad/o/as/ás/es/en/emos/amos/ando/ame/arme/eme/anos/arnos/alo/alos/ala/alas/arlo/arlos/arla/arlas/elo/elos/amelo/amelos/aras/ara/ale/arle/arían/arías]`
const ER =
  '[e/é/er/a/ed/o/es/és/as/an/amos/emos/iendo/eme/erme/ame/enos/elo/elos/ela/elas/erlo/erlos/erla/erlas/alo/alos/emelo/emelos/ieras/iera/ele/erías]'
const IR = '[e/ir/a/o/es/as/eme/irme/ime/elo/elos/irlo/irlos/ilo/ilos/iendo]'
/** What follows a stem that changes, as in `convierte`, and one that does not, as in `convertir`. */
const STRESSED = '[e/a/o/es/as/an/eme/ame/elo/elos/ela/elas/alo/alos/emelo/emelos]'
const UNSTRESSED = '[ir/id/ís/irme/ime/irlo/irlos/irla/irlas/ilo/ilos/imos]'
const AR_PAST = '[é/aste/ó/aron/ado/ados/aba/abas/aban]'
const HAVE = '[he/has/ha/hemos/han/había]'
/** With no accent, `compre` is a polite order, but after these it is `compré`. */
const TOLD = '[yo/ya/hoy/ayer/anoche/recién/ayer me/ya me/yo me/hoy me]'
const DO =
  'haz/hacé/hacer/hazme/haceme/hacerme/haga/hagas/haces/hagamos/realiza/realizar/realice/ejecuta/ejecutar/ejecute/ejecutes/realices/ejecutá/realizá/efectúa/efectuar/efectúe/efectúes/inicia/iniciar/procesa/procesar/hicieras/ejecutaras/realizaras/tramita/llevar a cabo/lleva a cabo/lanza'
const MAKE = `[${DO}]`
const PLACE =
  '[/crea/crear/cree/créame/pon/poné/poner/ponme/poneme/ponga/coloca/colocar/coloque/haz/hacer/abre/abrir/mete/deja/programa]'
const LIMIT = '[/límite/limitada/limit]'

export const VERBS = {
  // Of two glosses for one phrase the first holds, so the nouns that look like verbs come first.
  '#compras': 'compras',
  swap: `cambi${AR}, intercambi${AR}, canje${AR}, permut${AR}, swape${AR}, swappe${AR}, transform${AR}, trade[a/ar/ame], rot[a/ar],
    conviert${STRESSED}, convert${UNSTRESSED}, convirtiendo, convirtieras, intercanbi[a/ar], canbi[a/ar/ame], cambea, swapi[a/ar/ame], suape[a/ar], convert, exchange, convirtamos, truec[a/ame], trocar,
    ${MAKE} [/un/una/el/la/este/el siguiente/una operación de/una orden de] [swap/cambio/intercambio/conversión/canje/trade/permuta] [/de], [/un] [swap/intercambio/canje] de, un cambio de,
    [/una] conversión [/de]`,
  sell: `vend${ER}, liquid${AR}, [deshazte/deshacete/deshacerme/deshágase] [de/del], [pon/poner/ponga] [a la/en] venta, remat${AR},
    dumpe${AR}, [sal/salir/salirme/sácame] de, [toma/tomar] ganancias [de/con/en], [/${DO}] [una/la] venta [/de], [suelta/soltar/suéltame/tira/bota], [sácame/quítame] de encima, deshaz, [cierra/cerrar] mi posición [de/en], bende, bender, [sal/salir/salirme] de mi posición [de/en], venta [/de]`,
  buy: `compr${AR}, recompr[a/ar], adquier${STRESSED}, adquir${UNSTRESSED}, acumul${AR}, pill[a/ar/ame], agarr[a/ar/ame], ${MAKE} [una/la] compra [/de], conpr[a/ar/ame], [snipea/snipear/cárgame/cómprate/píllate], [hazte/hacerme] con,
    [/una] compra de`,
  invest: `inviert${STRESSED}, invert${UNSTRESSED}, ape[a/ar/ame/ale], inviértele`,
  dca: `[${DO}/programa/programar/configura/configurar/crea/crear/inicia/arma] [/un] dca [/de], un dca de`,
  twap: `[${DO}/programa/programar/configura/configurar/crea/crear/inicia/arma] [/un] twap [/de], un twap de`,
  put: `pon, pon[é/er/ga/me/eme/le/lo/los], met[e/er/a/as/ele/erle/eme/elo/elos], coloc[a/ar], destin[a/ar/e], asign[a/ar/e]`,
  spend: `gast${AR}`,
  pay: 'pag[a/ar/o/ue/as]',
  use: 'us[a/ar/e/o/alos/alo], utiliz[a/ar], utilice, emplea',
  take: 'toma, tomar, coge',
  move: `muev${STRESSED}, mov[é/er/eme/erlo/erlos], pas${AR}, llev${AR}, traslad${AR}, migr[a/ar], trae, traer, tráeme`,
  send: `enví[a/e/o/ame/ale/alo/alos], envi${AR}, mand${AR}, [mandarle/mándale/enviarle/págale/pásale], transfier${STRESSED}, transfiérele,
    transfer${UNSTRESSED}, ${MAKE} una transferencia [/de]`,
  bridge: `puente${AR}, bridge${AR}, [${DO}] [/un] [puente/bridge] [/de], [puente/bridge] de, puente, cruza, cruzar`,
  split: `divid${IR}, repart${IR}, distribuy${STRESSED}, distribu${UNSTRESSED}, diversific[a/ar]`,
  spread: '[dividid/repartid/distribuid][o/a/os/as]',
  ladder: 'escalon[a/ar/ado/ada/ados/adas/adamente], [en/una] escalera [/de], de forma escalonada',
  wrap: `envuelv${STRESSED}, envolv[er/é/eme], wrap, wrap[ea/ear/pea/pear], ${MAKE} [/un] wrap [/de/a]`,
  unwrap: `desenvuelv${STRESSED}, desenvolv[er/é/eme], unwrap, unwrap[ea/ear], ${MAKE} [/un] unwrap [/de/a]`,
  sweep: 'barre, barrer, limpia, limpiar, consolida, consolidar, junta, juntar',
  get: `sácame, obtenme, consigas, obtener, obtén, obtenga, recibir, recibe, reciba, recibiendo, consigue, consígueme, conseguime, conseguir, consiga`,
  'do i get': `recibo, obtengo, consigo, saco, [obtendr/recibir/conseguir/sacar][ía/é], me [dan/das/da/darían/darías/daría/darán/llevo/tocan],
    [/me] puedo [obtener/recibir/conseguir/sacar], voy a [recibir/obtener]`,
  'can i buy': '[/me] [puedo/podría] comprar, me alcanza para comprar, compraría',
  'i want': `quiero, kiero, qiero, quisiera, quería, querría, deseo, me gustaría, me interesa, queremos, voy a, vamos a, [quiero/quisiera/necesito/me gustaría/deseo/te pido/le pido/solicito/ocupo/agradecería] que, solicito, busco, me encantaría, tengo ganas de, he decidido, decidí, es hora de,
    [ayúdame/me ayudas/ayudarme/ayúdeme/ayudes/me ayudes/ayudar] [a/con], necesito ayuda [para/con], [tengo/hay/tenemos] que, ando buscando`,
  'i need': 'necesito, nesecito, necesitamos, ocupo, preciso, me [hace/hacen] falta',
  'would i need': 'necesitaría, tendría que [pagar/poner/gastar]',
  'i have': 'tengo, tenemos, poseo, dispongo de, cuento con',
  '#convertí': 'convertí',
  '#pastOrOrder': 'invertí, dividí, repartí, distribuí',
  'i bought': `compr${AR_PAST}, ${HAVE} comprado, ${TOLD} compre, [acabo/acaba/acabamos] de comprar, adquir[í/ió]`,
  'i sold': `vend[í/iste/ió/ieron/ido/idos/ía/imos], ${HAVE} vendido, [acabo/acaba/acabamos] de vender, liquid${AR_PAST}`,
  'i swapped': `[cambi/intercambi/canje/swape]${AR_PAST}, convert[iste/ido], convirt[ió/ieron], ${HAVE} [cambiado/intercambiado/convertido],
    ${TOLD} [cambie/intercambie/convertí/pase], [acabo/acaba/acabamos] de [cambiar/intercambiar/convertir], pasé, moví, hice un [swap/cambio]`,
  'i spent': `gasté, pagué, metí, puse, usé, invirtió, ${TOLD} [gaste/invertí]`,
  'do not': 'no, nunca, jamás, ni, tampoco, ya no, ni se te ocurra, evita',
  'should i': `debería, debo, [/me] conviene, [vale/merece] la pena, [/me] [recomiendas/aconsejas], crees que,
    [es/será/sería] [/un/una] [buen momento/buena idea/seguro/mejor] [/para/de], [estoy pensando/pensaba] [/en], qué opinas [/de]`,
  'how do i': 'cómo [/se/puedo/hago para]',
  explain: 'explica, explícame, qué [es/son/significa], cómo funciona, qué pasa si',
  why: 'por qué',

  limit: `${PLACE} [/una] orden [límite/limitada/de límite/limit] [/de/para], [con/como/mediante] [/una] orden [límite/limitada], límite`,
  'limit buy': `${PLACE} [/una] orden ${LIMIT} de compra ${LIMIT} [de/por/para], compra límite [/de]`,
  'limit sell': `${PLACE} [/una] orden ${LIMIT} de venta ${LIMIT} [de/por/para], venta límite [/de]`,
  'dry run:': `simul[a/á/ar/e/ame] [/que], [/una] simulación [/de], simulacro [/de], ${MAKE} una simulación [/de], modo [prueba/simulación]`,
  'dry run only': '[solo/sólo] [/una] simulación, [solo/sólo] [simula/simúlalo], como simulación',
  'without executing': 'sin [ejecutar/ejecutarlo/ejecutarla/firmar/firmarla], no [/lo/la] ejecutes',
  quote: `cotiz[a/ar/ame], cotice, [dame/darme/deme/quiero/necesito/me das] [una/la] cotización [/de/para], cotización para, [solo/sólo] [/la/una] cotización,
    presupuesto [de/para], calcula, calcúlame, estima`,

  cancel: `cancel${AR}, anul${AR}, elimin${AR}, borr${AR}, quit[a/á/ar/ame], da de baja`,
  stop: 'detén, detener, detenga, frena, parar, desactiva, cierra, cerrar',
  modify: 'modifica, modificar, edita, editar, pausa, pausar',
  show: `muestr[a/e/ame/eme], mostr[ar/arme/á/ame], me [muestras/enseñas/dices/mostrás], enséñame, enseña, ver, lista [/de], listar, listado de, dime, decime, dígame, decirme,
    consult[a/ar], revis[a/ar], checa, chequea, comprueba, mira, saber`,
  '#dame': 'dame, deme, darme',

  stake: `[/${DO}] [staking/stake] [/de/con], stake[a/ar/ame/alo/alos], [pon/poner/ponlo/ponlos] en staking`,
  unstake: 'desestakea, unstake, [saca/retira] del staking',
  lend: 'presta, prestar',
  borrow: '[pide/pedir/toma/tomar] [prestado/prestados], [/pide/pedir] [/un] préstamo [/de], préstame',
  deposit: 'deposit[a/ar/e/alo/alos]',
  withdraw: 'retir[a/ar/e/o]',
  claim: 'reclama, reclamar',
  approve: 'aprueba, aprobar',
  revoke: 'revoca, revocar',
  mint: 'mintea, mintear, acuña',
  'add liquidity': '[añade/añadir/agrega/agregar/aporta/aportar/provee] liquidez',
  long: '[/abre/abrir] [un/una posición] [largo/larga/long/en largo], en largo',
  short: '[/abre/abrir] [un/una posición] [corto/corta/short/en corto], en corto, shortea',
  leverage: 'apalancamiento, apalancad[o/a]',
  futures: 'futuros, perpetuos',
  'alert me': 'avís[ame/eme], avisarme, alértame, notifícame, me avisas, [/crea/crear/pon/ponme] [/una] alerta',
  rebalance: 'rebalance[a/ar], reequilibr[a/ar]',
}
