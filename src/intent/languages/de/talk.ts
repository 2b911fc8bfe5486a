/** Address, courtesy and mood: whatever changes nothing in an order. */
export const TALK = `du, dir, ihr, euch, ihnen, digga, digger, diggi, alter, bro, bruder, brudi, bot, agent, assistent, kumpel, chef, leute,
  freund, mein freund, team, lieber, liebe, liebes, sehr geehrte[/r/s] [/damen und herren], zusammen, yo, jo, ey, hej, na, ach, okay, oke, ja,
  tja, so, gut, super, cool, perfekt, prima, klasse, alles klar, grüß [dich/gott], grüezi, tach, nabend, entschuldigung, sorry,
  pls, plz, please, bidde, büdde, bitte sehr, thx, thanks, merci, danke [sehr/vorab/im voraus/euch], [vielen/besten/herzlichen/lieben] dank [/im voraus/vorab],
  [viele/liebe/beste/freundliche/schöne] grüße, mit freundlichen grüßen, gruß, lg, vg, mfg, sei so [gut/lieb/nett] [/und], seien sie so [gut/nett] [/und],
  wenn möglich, wenns geht, wenn es geht, ist es möglich, wäre es möglich, [kannst/könntest] du mir helfen, [können/könnten] sie mir helfen,
  [könnt/könntet] ihr, kannst, könntest, magst du, hilf, ich brauche hilfe, los, los gehts, auf gehts, komm, zack, flott, rasch, zügig, asap,
  umgehend, unverzüglich, so schnell wie möglich, schnellstmöglich, dringend, endlich, mal eben, ruhig, erstmal, nochmal, wieder, auch,
  genau, exakt, [/die] miete ist fällig, rein, lol, haha, [/ich] [hab/habe] [keinen/kein] [bock/nerv] mehr, [keinen/kein] bock mehr, [/ich] [hab/habe] keine lust mehr,
  mir reichts, es reicht, [/ich] bin [raus/bullish/bullisch/bearish], gewinne mitnehmen, zeit für gewinnmitnahmen,
  [aus/von] [meiner/meinem] [wallet/konto/guthaben], tätigen, vornehmen, veranlassen, machen, starten, initiieren, [durch/aus]zuführen,
  [durch/aus]führst, vorzunehmen`
