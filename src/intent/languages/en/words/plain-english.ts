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
  epithet: `farmed accumulated beloved bloody boring corresponding crappy dormant dumb dusty equivalent forgotten freaking
    fresh goddamn humble lousy measly modest newly pesky precious residual shiny shitty stale stupid surplus unneeded
    unwanted useless worthless trusty`,
  /** Harmless in a clause of its own, or after the order is complete. */
  talk: `accident accounting demo practice ache adventure advice afford afraid agree airport alive amazing angry annoy anxiety anxious anything
    apartment app appetite arrive art asleep attitude awful bad bargain beach beautiful bed beer being believe believer
    bike bite blame bless blood boat body bonus book bore bother brain brave bread break breakfast breathe brew
    brilliant broke broken bull business busy camp car care career celebrate chaos chart cheer child chill choice chop
    class clean clever cloud coffee college come comfort comfy comment community company concert confident conviction
    cook cope crazy crossed cry culture curiosity cycle dance danger debt decent delight dentist depress deserve diamond
    die dinner disappoint disaster doctor dog drama dream dress drink drive ear easy eat economy education effort email
    embarrass emotion energy engine enjoy evil exam excellent excite exhaust experience experiment eye face fair faith
    family famous fan fantastic fashion fate favorite favourite fear feel festival fight film fine finger fix flight
    flower fly food foolish football forgive fortune freedom fridge friendly frighten frustrate fun fundamental funny
    future gain game garden generous goal god gold golf gorgeous governance grateful greed greedy green grind grocery
    grow growth guess guilty guitar gut gym habit hair hand happen happy hard hate head headache health healthy hear
    heart heaven hell helpful hero hike hobby home honeymoon hope horrible hospital hotel house hunch hungry hurt hype
    idea idiot ill impatient important impress incredible independent inflation insane insurance interest investment
    itself jealous job journey joy kind kindness kitchen lamb lambo laptop laugh lazy learn legend lesson letter lie
    life lifesaver listen live living lonely look lose loss love lovely luck lucky lulz lunch lurker macro mad magic
    make marry matter meal medical meet meme memory mental mess miss momentum mood mortgage motivate mouth movie music
    myself nap narrative nasty neat neighbor neighbour nerve news nightmare noise nonsense nowhere nurse office opinion
    opportunity optimistic ourselves pain painful paint panic paper paranoid parent party passion pathetic patience
    patient peace peaceful pet phone picture pizza plan play pleasure pocket podcast poor popular positive power pray
    prayer pressure pretty problem product professor progress promise proud quiet rain read reality reason relax relief
    repair rescue respect restaurant retire retirement reward rich ride ridiculous road rocket roof rough rubbish ruin
    rumor rumour run sad safety sake sanity satisfy scare scary school season security sense sentiment serious shaky
    shame shill shit shock shoe shop sick silly sing sleep sleepy smart smell smile snow solid something song sore soul
    sound sport stability stables star stay stomach storm story strange stress stressful strong student study success
    suck suffer sun super superb surprise survive sweat szn talk taste tax tea teach tear tech terrible terrify than
    thank thankful themselves theory thesis thing thrill ticket tidy tired tooth tough tragedy trash travel treat trend
    trip trouble truck trust truth tuition ugly uncertain understand uneasy unhappy university upset upside useful vibe
    video visit voice voting wake warm waste water weak wealth weather wedding weird welcome wild win winner wise
    wonderful word work world worry worse worst wreck young yourself`,
}

const KINDS = new Map(
  Object.entries(PLAIN_ENGLISH).flatMap(([kind, stems]) => stems.split(/\s+/).map((stem) => [stem, kind] as const)),
)

/** The kind of a listed word or a regular form of one. */
export function getPlainKind(word: string): string | undefined {
  const [, stem = '', ending] = /^(.{3,}?)('s|s|ed|ing|ly)$/.exec(word) ?? []
  const kind = KINDS.get(stem) ?? KINDS.get(`${stem}e`) ?? KINDS.get(stem.replace(/(.)\1$/, '$1').replace(/ie?$/, 'y'))
  // `configured` and `attempted` may report a trade, so the past is never padding.
  return KINDS.get(word) ?? (kind && ending === 'ed' ? 'talk' : kind)
}
