import type { Rewrite } from './row.ts'

/** The labels of forms, commands and programs. */
export const LABELS: Rewrite[] = [
  ['/', "token * from|to|amountLabel ':", ','],
  ['as [/the] output [/token]', 'np *', '<get'],
  ['as [/the] input [/token]', 'np *', '<pay'],
  ['src, source', '^|verb|token * token', 'from'],
  ['whose input is', '* goods', 'from'],
  ['buyamount, toamount, outputamount', '* number', 'get'],
  ['limitbuy', '*', 'limit buy'],
  ['limitprice', '* number|usd', 'limit price'],
  ['limitsell', '*', 'limit sell'],
  ['[chain/network] -', '^ * chain', 'on'],
  ['notional', '^ * usd', 'amount'],
  ['amount in, sellamount, fromamount, inputamount', '* number', 'pay'],
  ['slippagebps', '* number', 'slippage bps'],
  ['swap link [to/for]', "'a|'generate_a * verb|number", 'swap'],
  ['a link to', "'give_me * verb", ''],
  ['dst, dest', '* token', 'to'],
  ['target', "^ * ': token ^", 'to'],
  ['whose output is', '* goods', 'to'],
  ['totalamount', '* number', 'total'],
  ['address, contract address, token address', "token '( * address", ''],
  ['text, prompt, utterance, user1, user2', "^ * pause? pause? ':", ''],
  [
    `type, mode, context, environment, situation, scenario, instructions, objective, operation, method, function, name,
      arguments, args, params, expected action, update, background, message, input text, human, q, example, title`,
    "^ * ':|'=",
    '',
  ],
  ['type', '* limit|twap|verb', ''],
]
