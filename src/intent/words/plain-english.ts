/**
 * Ordinary words that have no part in an order, by stem. Unlike filler they stay `unknown`, so one that stands where a
 * name should is still reported. Leave out whatever could mean a time, a size, a doubt, a person or a way to trade.
 */
const PLAIN_ENGLISH = {
  /** Harmless even inside an order: ways to ask for one, manners, forms of address and exclamations. */
  padding: `accomplish activate assemble assistance attempt broadcast commence compose compute configure construct
    craft determine effect enact establish facilitate formulate fulfil fulfill implement know organise organize
    produce queue undertake walk write absolute accordingly actual apparent appropriate calm careful casual certain
    convenient correct definite desperate eager essential forthwith frank gentle gently genuine glad hence herewith
    honest nice obvious officially ordinary personal polite precise presently prompt pronto proper rapid respectful
    routine seamless sincere smooth speedy straightaway straightforward swift therefore thus truly ahoy aloha amigo
    bestie bonjour brah bruv captain champ chief ciao comrade danke dawg folks gang gracias hallo heyo homie howdy
    king lad maam merci mister namaste pal robot sis ahh ayy bam boom bout cmon dang eh erm ffs fk geez gosh hah hehe
    jeez kek lah lmfao meh okey oof phew rofl smh welp whew whoa woohoo yay yikes`,
  /** What people call the tokens that they hold: `my worthless PEPE`. */
  epithet: `accumulated beloved bloody boring corresponding crappy dormant dumb dusty equivalent forgotten freaking
    fresh goddamn humble lousy measly modest newly pesky precious residual shiny shitty stale stupid surplus unneeded
    unwanted useless worthless trusty`,
  /** Harmless in a clause of its own, or after the order is complete. */
  talk: `adventure app afford afraid amazing anxiety anxious anything beautiful bed being believe believer bless bore
    bother brain brave break brilliant broke business busy car care career celebrate chaos chart chill choice chop
    class coffee college come comfort comfy confident conviction cope crossed cry culture curiosity cycle debt decent
    deserve diamond die drama dream drink eat economy education energy enjoy excellent excite experience experiment
    faith fantastic favorite favourite fear feel fine finger fly food fortune freedom friendly fun fundamental funny
    future gain game goal god governance grind grow growth guess gut hand happen happy hard hate head headache health
    heart hell helpful hero home hope house hungry hurt hype important impress inflation insurance investment itself
    job journey joy kindness lambo laptop laugh lazy learn lesson life lifesaver live living look lose loss love luck
    lucky lulz macro magic make matter meme mess miss momentum mood mortgage myself narrative news nightmare nowhere
    opportunity optimistic ourselves pain panic party patience patient peace peaceful pizza plan pleasure pocket pray
    prayer pressure product promise proud reason relax relief repair retire retirement rich ride rocket rough run sad
    safety sake sanity scary school security sense sentiment serious shame shit shop sick sleep smile solid something
    stability star stay story stress strong suck super surprise survive szn tax tech than thank thankful themselves
    thesis thing tidy tough trash travel treat trend trip trust tuition understand upside useful vibe voting wealth
    weather wedding wild win winner wonderful word work world worry yourself
    accident ache stables lurker advice agree airport alive angry annoy apartment appetite arrive art asleep attitude awful bad
    bargain beach beer bike bite blame blood boat body bonus book bread breakfast breathe broken brew bull
    camp cheer child clean clever cloud comment community company concert cook crazy dance danger
    delight dentist depress dinner disappoint disaster doctor dog dress drive ear easy effort email
    embarrass emotion engine evil exam exhaust eye face fair family famous fan fashion fate festival
    fight film fix flight flower foolish football forgive fridge frighten frustrate garden generous gold golf
    gorgeous grateful greed greedy green grocery guilty guitar gym habit hair healthy hear heaven hike hobby
    honeymoon horrible hospital hotel hunch idea idiot ill impatient incredible independent insane interest
    jealous kind kitchen lamb legend letter lie listen lonely lovely lunch mad marry meal medical meet
    memory mental motivate mouth movie music nap nasty neat neighbor neighbour nerve noise nonsense
    nurse office opinion painful paint paper paranoid parent passion pathetic pet phone picture play podcast
    poor popular positive power pretty problem professor progress quiet rain read reality     rescue respect restaurant reward ridiculous road roof rubbish ruin rumor rumour satisfy scare season
    shaky shill shock shoe silly sing sleepy smart smell snow song sore soul sound sport stomach storm strange
    stressful student study success suffer sun superb sweat talk taste tea teach tear terrible terrify theory thrill
    ticket tired tooth tragedy trouble truck truth ugly uncertain uneasy unhappy university upset video
    visit voice wake warm waste water weak weird welcome wise worse worst wreck young`,
}

const KINDS = new Map(
  Object.entries(PLAIN_ENGLISH).flatMap(([kind, stems]) => stems.split(/\s+/).map((stem) => [stem, kind] as const)),
)

/** The kind of a listed word or a regular form of one. */
export function plainKindOf(word: string): string | undefined {
  const [, stem = '', ending] = /^(.{3,}?)('s|s|ed|ing|ly)$/.exec(word) ?? []
  const kind = KINDS.get(stem) ?? KINDS.get(`${stem}e`) ?? KINDS.get(stem.replace(/(.)\1$/, '$1').replace(/ie?$/, 'y'))
  // `configured` and `attempted` may report a trade, so the past is never padding.
  return KINDS.get(word) ?? (kind && ending === 'ed' ? 'talk' : kind)
}
