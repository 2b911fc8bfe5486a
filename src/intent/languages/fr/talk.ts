const YOU_CAN = '[/est ce que] [tu peux/tu pourrais/tu pourras/vous pouvez/vous pourriez]'
const CAN_YOU = '[peux tu/pourrais tu/pouvez vous/pourriez vous/veux tu/voudrais tu]'

/** Courtesy, and the words of reasons. A reason is glossed, so that the grammar decides whether it can be skipped. */
export const TALK = {
  because: 'parce que, parce qu, car, puisque, puisqu, vu que, vu qu, pcq',
  so: 'donc, alors, du coup',
  'i think': 'je [pense/crois/sens/trouve] [que/qu]',
  'i am': 'je suis, jsuis, chui',
  is: 'est',
  'it is': 'c est',
  bullish: 'haussier, haussière, bullish, optimiste, confiant, confiante',
  bearish: 'baissier, baissière, bearish, pessimiste, inquiet, inquiète',
  'will pump': 'va [monter/exploser/pumper/remonter/décoller/grimper]',
  'will crash': 'va [baisser/chuter/dumper/s effondrer/descendre]',
  'to pay rent': 'pour payer [mon/le] loyer',
  'to diversify': 'pour [/me] diversifier [/mon portefeuille]',
  'to take profit': 'pour [prendre/sécuriser] [mes/des] [profits/gains/bénéfices]',
  'the market': 'le marché',
  thanks: '[/un grand/mille] merci [/beaucoup/bien/d avance/infiniment/à toi/à vous], cimer, thanks, thx, cordialement',
  please: 'please, pls, plz',

  '': `s il [te/vous] plaît, stp, svp, bonjour, bonsoir, salut, slt, bjr, coucou, hello, hey, hé, eh, yo, wesh, allez, vas y, allez y, bon,
    oui, ouais, d accord, super, parfait, voilà, bonne [journée/soirée], [/mon] [frère/frérot/pote/ami], l ami, mec, gros, bro,
    maintenant, dès maintenant, tout de suite, direct, directement, immédiatement, vite, vite fait, rapidement, rapide, dès que possible,
    au plus vite, juste, simplement, bien, aussi, également, je, moi, me, pour moi, si possible, go, l équivalent [de/d], si [tu peux/vous pouvez],
    ${YOU_CAN} [/me/m], ${CAN_YOU}, veuillez, merci [de/d], [/est ce/c est/serait il/est il] possible [de/d], je [te/vous] prie [/de/d],
    que [tu/vous], est ce que, [aide/aidez] moi [à/pour], [/m] aider à, j ai besoin d aide pour, [/il est/c est] [temps/l heure] [de/d],
    j ai décidé [de/d], au meilleur [prix/taux/cours], au [/prix du/cours du] marché, au [prix/cours/taux] actuel,
    que [j ai/je possède/je détiens], actuel, actuelle, actuellement, en ce moment, encore, disponible, disponibles, dispo`,
}
