import { defineMessages } from './define-messages.ts'

/** Following an order across networks. It loads only for an account that has one. */
export const crossingText = defineMessages({
  otherNetwork: 'the other network',
  whereabouts: `{state, select,
    unfilled {Nothing has gone to the bridge. If this order fills, NEAR Intents takes the proceeds to {to}.}
    bridging {It filled on {from}. NEAR Intents holds your money, and is taking it to {to}.}
    late {It filled on {from} over 15 minutes ago, and NEAR Intents still holds your money. It may yet deliver or refund. If not, its support needs the details below.}
    refundDue {NEAR Intents holds your money. It saw too small a deposit, and owes a refund on {from} after its deadline.}
    failed {NEAR Intents reports a failure. It holds your money, and has not refunded it. Give its support the details below.}
    other {It filled on {from}, and your money went to NEAR Intents. Whether it has arrived on {to} is not known. We keep asking.}}`,
  delivered: 'NEAR Intents delivered {amount} to {recipient} on {to}.',
  refunded: 'Nothing arrived on {to}. NEAR Intents refunded {amount} to {recipient} on {from}.',
  unproven:
    'This order says that it crosses networks through NEAR Intents, and no signature of theirs confirms that so far. {traded, select, yes {Its proceeds went} other {It pays}} to {receiver} on {from}.',
  untracked:
    'This order goes to {to} through {provider, select, across {Across} bungee {Bungee} other {a bridge}}, which Plainswap cannot follow, so it is not known here whether anything arrived. Tokens that do not cross stay in your proxy on {from}.',
  recover: 'Recover tokens on CoW Swap',
  someMoney: 'your money',
  you: 'you',

  headline:
    '{news, select, bridging {Order bridging} late {Bridge is late} refundDue {Refund due} delivered {Order delivered} refunded {Order refunded} failed {Bridge failed} other {Order traded}}',
  news: `{news, select,
    late {Your order from {from} to {to} is late. NEAR Intents still holds the money.}
    failed {Your order from {from} to {to} failed. NEAR Intents holds the money, and has not refunded it.}
    bridging {Your order filled on {from}, and NEAR Intents is taking the money to {to}.}
    refundDue {NEAR Intents owes you a refund on {from}.}
    other {Your order filled on {from}. Whether its proceeds have crossed is not known.}}`,

  recipient: 'Recipient on {to}',
  promised: 'Promised, at least',
  reason: 'The provider’s reason',
  transaction: '{name, select, fill {Fill on {from}} delivery {Delivery on {to}} other {Refund on {from}}}',
  support: 'Details for support',
  depositAddress: 'Deposit address',
  signedQuote: 'Signed quote',
  copy: 'Copy these details',
  copied: 'The details are copied.',
  notCopied: 'This browser would not copy. Select the details instead.',
  explorer: 'The provider’s record',
  incidents: 'Its incidents',
  chat: 'Its support chat',
})
