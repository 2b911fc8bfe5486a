/** Words around a request: courtesy, moods, reasons and news. */
export const CHAT = {
  please:
    'por favor, porfa, porfavor, porfis, porfi, xfa, xfavor, pls, plz, plis, please, che, dale, si eres tan amable',
  /** Each opens a reason, whose other words need no gloss. */
  because: `porque, xq, pq, ya que, es que, puesto que, dado que, que esto, que tengo que, que se viene, se viene, que está, que va a, que ya, que me,
    [/ya] me [cansé/harté/aburrí], [/ya] estoy [hart/cansad][o/a], tengo [miedo/fe/un presentimiento], le tengo fe, creo que, siento que, a ver [qué/si],
    para [probar/aprovechar/asegurar/holdear/diversificar/protegerme/cubrirme/ahorrar/empezar/pagar el alquiler/pagar la renta],
    por si acaso, yolo, vamos con todo, [/vamos] a la luna, to the moon, lfg`,
  'my brother':
    'mi [amigo/amiga/hermano/hermana/tío/primo/jefe/colega/pana/compa/bro/parce/agente/bot/asistente/padre/madre/mamá/papá], él, ella',
  /** Someone else's trade is news. */
  who: `[/una/la/las/otra] ballena[/s], alguien, quién, última hora, [un/el] [trader/inversor/inversionista/usuario/hacker/fondo],
    [inversores/inversionistas/traders], blackrock, microstrategy, según`,
  '': `el, la, los, las, lo, me, nos, yo, sí, [/muchas/mil/muchísimas] gracias [/de antemano/por tu ayuda/por la ayuda], te [/lo] agradezco, grax, thx, thanks,
    hola, holi, ola, oye, oiga, hey, ey, epa, buenas, buenos días, buen día, buenas [tardes/noches], qué [tal/onda], saludos, un saludo,
    disculpa, disculpe, perdona, listo, okay, perfecto, genial, de acuerdo, adelante, vamos, órale, ándale, a ver,
    ahora [/mismo], ahorita, ya [/mismo], de inmediato, inmediatamente, al instante, al toque, al tiro, cuanto antes, lo antes posible, cuando puedas,
    lo más [pronto/rápido] posible, de una [/vez], rápido, rapidito, rápidamente, urgente, urgentemente, directamente, automáticamente, asap,
    puedes, podés, podrías, puede, podría, pueden, podrían, pudieras, sería posible, es posible, [hazme/haz/me haces] el favor [/de], favor de, sírvase,
    [procede/proceda/proceder/procedamos] [a/con], [encárgate/ocúpate] de, intenta, trata de, ve y, en mi nombre,
    [al/con el] mejor precio [/posible/disponible], [con/a] la mejor [ruta/tasa] [/posible/disponible], [a/al] precio [de mercado/del mercado/actual], [a/al] mercado,
    [/de los/de las/de lo] que [tengo/tenga], [/de los/de las] que me [queda/quedan], allí, ahí, aquí, acá, actual, actualmente, en este momento,
    exactamente, exactos, justo, simplemente, nomás, bueno, pues, entonces, venga, también, otra vez, de nuevo,
    amigo, amiga, bro, hermano, tío, wey, güey, parce, pana, mano, compa, crack, jefe, rey, capo, loco, colega, bot, agente, asistente, estimado[/s],
    jaja, jajaja, jeje, xd, lol, token, moneda, criptomoneda, memecoin, unidades [/de], nativ[o/os], disponible[/s], dichos, estos, estas, este, ese, esos, esas,
    [malditos/maldito/pinches/pinche/benditos]`,
}
