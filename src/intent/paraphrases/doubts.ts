import type { Doubt } from './paraphrase.ts'

const PRICED = 'at|when _'
const BUYS = '.buy|.invest|.spend'

/** Wordings in which every word has a reading, and the whole very likely means something else. */
export const DOUBTS: Doubt[] = [
  {
    code: 'ambiguous',
    message: 'Is “…” about an earlier trade? Leave it out, and give only the amount and price of this one.',
    where: [
      ['[i/we] [got/got in/entered/bought/bought in/just bought/just got]', '* at|for number|usd'],
      ['[i/we] [/just] [bought/got/received]', 'all|percent ~ token * ^|recalled'],
      ['[i/we] already, [i/we] made a [trade/swap]', '^ * pause? verb|.invest|.swap|number'],
      ['got, i got', '^ * number token for number'],
      ['my order to, [open/existing/pending] order to', '* verb'],
    ],
  },
  {
    code: 'several_actions',
    message: '“…” starts a second order. Plainswap places one at a time.',
    where: [
      ['take profit [/at], tp, my target is', `${BUYS} _ ^ * at? number|usd`],
      ['[get/go/buy] back in, do [it/that] again, [wrap/unwrap] [it/them]', 'verb ~ token _ and *'],
      ['another, more, the rest', 'verb ~ token ~ and * at|when'],
      ['the rest, the remainder, some, part', 'send * of? pronoun? to ens|address'],
      ['some of [it/that/them]', 'verb ~ token _ and verb|weakVerb *'],
    ],
  },
  {
    code: 'unsupported_condition',
    message: '“…” sounds like a stop-loss. A limit order below the market would sell at once.',
    where: [
      ['[/to] [cut/cutting/limit/stop] my losses', `${PRICED} number|usd _ *`],
      ['falling, dropping, dumping, crashing, tanking, get me out of', '* _ when ~ reaches number|usd'],
    ],
  },
  {
    code: 'unsupported_condition',
    message: 'An order can wait for a price, but not for “…”.',
    where: [
      ['only [with/at] low [gas/fees], [/at] market close, in may, today only', 'token _ *'],
      ['today at, daily at, hourly at, weekly at', "* '1|'2|'3|'4|'5|'6|'7|'8|'9|'10|'11|'12 !token"],
      ['stays, remains, holds', 'when ~ * _ for period'],
      ['i [hit/reach], my [balance/portfolio/wallet] [hits/reaches]', 'when *'],
      ['is worth', 'all|percent _ when pronoun *'],
    ],
  },
  {
    code: 'ambiguous',
    message: 'Is “…” a price or an amount? Put an amount before its token, and “at” before a price.',
    where: [
      ['if you can', '* .want|.buy|.sell pronoun? for? number|usd'],
      ['spending limit', '*'],
      ['more, less, higher, lower', 'for|at usd * ^'],
      ['hold for, keep for, hodl for', `${PRICED} * period`],
    ],
  },
  {
    code: 'ambiguous',
    message: '“…” changes the amount by something unstated. Give the amount itself.',
    where: [
      ['[/i] [need/want] some for gas, [less/after/net of] [gas/fees], but a [bit/little]', 'all ~ token _ *'],
      ['but, and hold', '.sell|.swap ~ token * number'],
      ['left, remaining', '.want number token? *'],
      ['up to', "'get 'me * number token"],
      ['in total, total', "'want_to_have number token * ^"],
      ['more', '.have np _ .buy * ^|at'],
    ],
  },
  {
    code: 'ambiguous',
    message: 'Who is “…”? To send the tokens to someone, give their address or ENS name.',
    where: [
      ['my friend', 'token _ for|to * !ens|address'],
      ['thanks to', '* ens|address'],
    ],
  },
  {
    code: 'cross_chain',
    message: '“…” may be another network. Plainswap does not bridge.',
    where: [
      ['to ethereum', "'move|'moving ~ token * ^"],
      ['eth, ethereum', 'from chain to * ^'],
      ['[put/move/send/get] [it/them] [on/onto/over to]', 'and * chain'],
      ['solana', 'number * token'],
    ],
  },
  {
    code: 'ambiguous',
    message: 'Is “…” a token or a place? Plainswap only swaps, through CoW Protocol. For a token, give its symbol.',
    where: [
      ['lido, compound, curve, yearn, convex, rocket pool, eigenlayer, moonwell', '.invest np to|in *'],
      [
        'uniswap, sushiswap, pancakeswap, aerodrome, velodrome, balancer, curve, 1inch',
        "'from|'using|'via|'through * ^",
      ],
      ['gnosis safe', 'with *'],
    ],
  },
  {
    code: 'ambiguous',
    message: 'It is not clear from “…” what you sell and what you buy. Try “sell … for …” or “buy … with …”.',
    where: [
      ['from me', '.buy np *'],
      ['but', '!verb|weakVerb|token|unknown|mood|pause * number token for|with'],
      ['buy', 'slash token * number ^'],
      ['against my', '.need|.want number token *'],
      ['everything', 'token pause .swap * ^'],
    ],
  },
]
