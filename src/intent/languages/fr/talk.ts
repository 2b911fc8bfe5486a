const YOU_CAN = '[/est ce que] [tu peux/tu pourrais/tu pourras/vous pouvez/vous pourriez]'
const AIMS =
  '[diversifier/sécuriser/protéger/couvrir/financer/régler/profiter/tester/essayer/éviter/dormir/rembourser/participer/réduire/limiter/payer mon/payer ma/payer mes/payer le/payer la/payer les/payer des]'
const CAN_YOU = '[peux tu/pourrais tu/pouvez vous/pourriez vous/veux tu/voudrais tu]'

/** Courtesy, and the words of reasons. A reason is glossed, so that the grammar decides whether it can be skipped. */
export const TALK = {
  because: `parce que, parce qu, car, puisque, puisqu, vu que, vu qu, pcq, étant donné [que/qu], à cause [de/du/des/d],
    [pour/afin de/afin d/histoire de/histoire d] [/me] ${AIMS}`,
  'i am tired of it':
    'j en ai [marre/assez/ras le bol], [ras le bol/y en a marre], ça me [saoule/soûle/gave], j y crois plus, je n y crois plus',
  'i am scared': 'j ai [peur/la trouille], je [panique/flippe/stresse], ça sent [mauvais/le roussi], ça pue',
  'i am new': 'je [débute/suis débutant/suis débutante/suis nouveau/suis nouvelle]',
  'i need cash': 'j ai besoin [de cash/d argent/de liquidités/de sous/de thunes], besoin de cash',
  'it is pumping': 'ça [pump/pumpe/décolle/s envole/explose]',
  'it is crashing': 'ça [dump/s effondre/dégringole/saigne]',
  'i just got': 'je viens de [recevoir/toucher], j ai reçu',
  salary: 'salaire',
  dead: 'mort, foutu, cuit',
  undervalued: 'sous [évalué/coté]',
  volatile: 'volatil, volatile',
  so: 'donc, alors, du coup',
  'i think': 'je [pense/crois/sens/trouve] [que/qu]',
  'i am': 'je suis, jsuis, chui',
  is: 'est',
  'it is': 'c est',
  bullish: 'haussier, haussière, bullish, optimiste, confiant, confiante',
  bearish: 'baissier, baissière, bearish, pessimiste, inquiet, inquiète',
  'will pump': 'va [monter/exploser/pumper/remonter/décoller/grimper]',
  'will crash': 'va [baisser/chuter/dumper/s effondrer/descendre]',
  'to diversify': 'pour [/me] diversifier [/mon portefeuille]',
  'to take profit': 'pour [prendre/sécuriser] [mes/des] [profits/gains/bénéfices]',
  'the market': 'le marché',
  thanks:
    '[/un grand/mille] merci [/beaucoup/bien/d avance/infiniment/à toi/à vous], cimer, mrc, merci [pour ton/pour votre/de ton/de votre] aide, merci par avance, d avance merci, je [te/vous] remercie [/d avance/par avance], bien à vous, thanks, thx, cordialement',
  please: 'please, pls, plz',

  '': `s il [te/vous] plaît, stp, svp, bonjour, bonsoir, salut, slt, bjr, coucou, hello, hey, hé, eh, yo, wesh, allez, vas y, allez y, bon,
    oui, ouais, d accord, super, parfait, voilà, bonne [journée/soirée], [/mon] [frère/frérot/frero/reuf/pote/poto/ami/chef/gars/vieux/grand], [cher/chère] [assistant/agent/bot/équipe], assistant, agent, bot, l équipe, les gars, madame, monsieur, à tous,
    lol, mdr, ptdr, haha, lfg, let s go, c est parti, hop, allons y, ah, oh, euh, bah, ben, bref, tiens, dis donc, écoute, svplait, steuplé, stplait,
    s il te plais, sil [te/vous] plaît, désolé, excuse moi, excusez moi, finalement, enfin, sans [attendre/tarder/délai], sur le champ, de suite, asap,
    en urgence, d urgence, c est urgent, à présent, mtn, tt de suite, gentiment, d un coup, en une [/seule] fois, on chain, onchain, là maintenant, nous, l ami, mec, gros, bro,
    maintenant, dès maintenant, tout de suite, direct, directement, immédiatement, vite, vite fait, rapidement, rapide, dès que possible,
    au plus vite, juste, simplement, bien, aussi, également, je, moi, me, pour moi, si possible, go, l équivalent [de/d], si [tu peux/vous pouvez],
    ${YOU_CAN}, ${CAN_YOU}, veuillez, merci [de/d], [/est ce/c est/serait il/est il] possible [de/d], je [te/vous] [prie/demande] [/de/d], prière [de/d], [aurais tu/auriez vous] [l amabilité/la gentillesse] [de/d], [ça/ce] serait [possible/cool/sympa/bien/top] [de/d],
    [y a/y a t il/ya] moyen [de/d], [essaie/essaye/essayez] [de/d], [occupe toi/occupez vous/charge toi] [de/d], n hésite pas à, n oublie pas [de/d],
    [j ai/jai] besoin que [tu/vous], il [faut/faudrait] que vous, besoin d aide pour, [comme/en tant que] paiement, que j ai en stock,
    que [tu/vous], est ce que, [aide/aidez] moi [à/pour], [/m] aider à, j ai besoin d aide pour, [/il est/c est] [temps/l heure] [de/d],
    j ai décidé [de/d], au meilleur [prix/taux/cours], au [/prix du/cours du] marché, au [prix/cours/taux] actuel,
    que [j ai/je possède/je détiens], actuel, actuelle, actuellement, en ce moment, encore, disponible, disponibles, dispo`,
}
