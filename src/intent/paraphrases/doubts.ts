import type { Doubt } from './paraphrase.ts'

const PRICED = 'at|when _'
const PROTOCOLS = 'lido, compound, curve, yearn, convex, rocket pool, eigenlayer, moonwell, uniswap, balancer, gitcoin'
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
      ['take profit of, target', `.buy number token _ 'with|pause * number|usd`],
      ['now and [then/again]', 'verb ~ token * frequency|every|at'],
      ['a bit, the tx, the transaction, the receipt', 'send * to ens|address'],
      ['half', '.sell own token and .invest|.spend *'],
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
      ['losses', `${PRICED} number|usd _ *`],
      ['crash', '* _ when ~ reaches number|usd'],
      ['[/to] [cut/cutting/limit/stop] my losses', `${PRICED} number|usd _ *`],
      ['falling, dropping, dumping, crashing, tanking, get me out of', '* _ when ~ reaches number|usd'],
    ],
  },
  {
    code: 'unsupported_condition',
    message: 'An order can wait for a price, but not for “…”.',
    where: [
      ['before [it/the price] [drops/crashes/dumps/tanks/pumps/moons/goes up/goes down]', '* to number|usd'],
      ['today', 'when ~ number|usd token? * ^'],
      ['over', 'when ~ number|usd token? * next period'],
      ['is above, is below, is over, is under', 'when ~ * number|usd token? for period'],
      ['[every/each] [day/week] at', "* '1|'2|'3|'4|'5|'6|'7|'8|'9|'10|'11|'12 !token"],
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
      ['or better', '.sell own? token for number|usd token? *'],
      ['the cost is, they are worth', 'number token _ when *'],
      ['its worth', '.sell own token when *'],
      ['if you can', '* .want|.buy|.sell pronoun? for? number|usd'],
      ['spending limit', '*'],
      ['more, less, higher, lower', 'for|at usd * ^'],
      ['[hold/keep/hodl] [/it/them] for', '.buy _ at _ and * period'],
    ],
  },
  {
    code: 'ambiguous',
    message: '“…” changes the amount by something unstated. Give the amount itself.',
    where: [
      ['remaining', "'the * percent"],
      ['of my portfolio', 'percent * from token'],
      ['all my', "* 'arbitrum|'ethereum|'polygon|'optimism|'avalanche|'gnosis 'assets|'tokens|'funds"],
      ['[arbitrum/polygon/optimism] tokens', 'all own *'],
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
      ['to', "'cash_out np * address"],
      ['for', '.buy size ~ token * address'],
      ['my friend', 'token _ for|to * !ens|address'],
      ['thanks to', '* ens|address'],
    ],
  },
  {
    code: 'cross_chain',
    message: '“…” may be another network. Plainswap does not bridge.',
    where: [
      ['op, arb, solana, sol', 'from chain to * ^'],
      ['ethereum [layer 2/l2], [cheapest/best] [chain/network]', 'on *'],
      ['arb eth, op eth', 'to|for * ^'],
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
      [`${PROTOCOLS}, solana`, ".invest|.spend|'move|'transfer ~ to|in * ^"],
      ['aave, morpho', "'move|'put|'park|'pay ~ 'to|'in * ^|on"],
      [`${PROTOCOLS}, aave, morpho`, ".want|'move|'switch ~ from * ^|on|to"],
      [`${PROTOCOLS}, aave, morpho`, "'close|'exit own * 'position ^"],
      ['position', 'token slash token *'],
      ['pool', 'token *'],
      ['memecoin, meme coin', "'solana|'ethereum *"],
      ['uniswap, sushiswap, pancakeswap, aerodrome, 1inch', "'use * to verb"],
      ['my safe, our safe', 'with * ^'],
      [
        'uniswap, sushiswap, pancakeswap, aerodrome, velodrome, balancer, curve, 1inch',
        "'from|'using|'via|'through|'with * ^",
      ],
      ['gnosis safe', 'with *'],
    ],
  },
  {
    code: 'ambiguous',
    message: 'It is not clear from “…” what you sell and what you buy. Try “sell … for …” or “buy … with …”.',
    where: [
      ['order [/for]', '!verb|twap * number token for number'],
      ['swap me', "* 'some token for number"],
      ['[find/get/give] me the best deal on', '* token for number'],
      ['[need/cost] to swap', 'howMuch token ~ * number token ^'],
      ['need in', 'howMuch * token for'],
      ['[whats/what is] the cost of', '^ * number token in token'],
      ['put, call', 'verb number token * at'],
      ['from me', '.buy np *'],
      ['but', '!verb|weakVerb|token|unknown|mood|pause * number token for|with'],
      ['buy', 'slash token * number ^'],
      ['against my', '.need|.want number token *'],
      ['everything', 'token pause .swap * ^'],
    ],
  },
]
