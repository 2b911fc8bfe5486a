import type { Rewrite } from './row.ts'

/** Other ways to word a setting of the order. */
export const SETTINGS: Rewrite[] = [
  ['[dont/do not/never] [allow/accept/tolerate] [more than/over/above]', '* percent|bps slippage', 'at most'],
  // Slippage
  ['capping, limiting', '* slippage', 'keep'],
  ['[as long as/provided/provided that/only if/if]', 'token ~ * slippage bound percent|bps', 'with'],
  ['with [dynamic/smart] slippage, with slippage protection', '* ^|on', ''],
  ['allowing for', '* percent|bps', 'with'],
  ['assuming, subject to, tight', '* percent|bps? slippage', 'with'],
  ['[dont/do not] let it slip [more than/over], without slipping more than', '* percent|bps', 'slippage'],
  ['being', 'slippage *', ''],

  // Expiry
  ['subject to', '* period expiry', 'with'],
  ['in', 'when ~ number|usd token? * next period ^', 'within'],
  ['let it [sit/rest/stand]', 'at number|usd _ * period', 'valid'],
  [
    'let [the/my] [offer/order] [stand/run/sit/rest], [my/the/this] [offer/order] [stands/holds/is good/is open]',
    '* for period',
    'valid',
  ],
  ['cancel [/it] if [unfilled/not filled] [after/within/in]', '* period', 'expires'],
  ['any time [in/within/during/over]', 'at _ * next? period', 'within'],
  [
    `cancel [the/this/my] order [after/in], [cancelling/canceling/cancelled/canceled] after, [dies/die] [in/after],
      [run/runs] out [after/in], time of validity,
      [remaining/staying] [valid/valid for/open/open for]`,
    'verb|limit|.want _ * for? period',
    'expires',
  ],

  // Recipients
  ['to my [wallet/address/account]', 'token ~ send? pronoun? * address|ens', 'recipient'],
  [
    `send [it/them] to my [wallet/address/account], [with/for] delivery to, [paid/pay] out to,
      [output/proceeds/result/funds/the funds] going to`,
    'token _ * ens|address',
    'recipient',
  ],
  ['[/and] send [it/them] back to me', 'token _ * ^', ''],
  ['designating, naming, setting', '* ens|address in recipient', ''],
  ['should [get/receive], gets, receives', '^ ens * token ~ verb', 'as recipient , get'],
  ['[pay out/send/deliver] the', '.sell|.swap number token and * token to ens|address', 'for'],
  ['pay, send', "^ * ens|address ~ 'by|from verb", 'recipient'],
  ['[shoot/fire/wire/route/push/pass] [it/them] [/over] to', 'token ^ * ens|address', 'recipient'],
  ['address for receiving, receive address, address to receive', '* ens|address', 'recipient'],
  ['out to', 'token pause * ens|address', 'recipient'],
  ['the recipient, the receiver', "'make ens|address *", 'as recipient'],
  ['the result be, each fill', '* send to ens|address', ''],

  // Networks
  ['[/with] [chain/network] set to', '* chain', 'on'],
  ['my wallet is', '^ * on chain', ''],
  ['for', '^ * !token chain pause', 'on'],
  ['being the network, is the network', '^ chain *', ''],
  ['one', '^ chain * ^', 'network'],
  ['net', 'in|on chain * ^', 'network'],
  ['for', 'token ~ token * chain network', 'on'],
  ['testnet', "on * _ 'sepolia", 'sepolia'],
]
