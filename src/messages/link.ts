import { addressText } from './address.ts'
import { defineMessages } from './define-messages.ts'

/** What is wrong with a link. */
export const linkText = defineMessages({
  ...addressText.messages,
  sentenceCut: "The link's sentence was cut to {most} characters. Check that nothing is missing.",
  tooManyOrders: 'The link holds more than {most} orders, so the rest were left out.',
  unknownNetwork: 'The link is for network {text}, which Plainswap does not support.',
  unknownPage: 'The link opens a page, {text}, that Plainswap does not have.',
  hooks: 'Hooks never come from a link, so this is a plain swap. You can add them under Advanced.',
  unreadEnd: 'The end of the link, {text}, was not understood.',
  bridge: 'The link buys on another network. Plainswap does not bridge, so that token was left out.',
  badToken: "The link's token {text} is not a symbol or a valid address.",
  recipientLeftOut: "The link's recipient was left out. {reason}",
  secondAmount: "The link's {field} does not fit with the rest, so it was left out.",
  priceTooLarge: "The price that the link's two amounts make is too large, so it was left out.",
  twoUnits: 'The link gives the {field} in two units, so it was left out.',
  overBalance: "The link's amount is too large: it asks for more than 100% of a balance, so it was left out.",
  repeated: 'The link gives {key} more than once, so it was left out.',

  notDecimal: "The link's {field} {text} is not a clear number above zero.",
  notInteger: "The link's {field} {text} is not a whole number from {least} to {most}.",
  notChoice: "The link's {field} {text} is not {choices}.",
  notRecipient: "The link's {field} {text} is not a valid address or ENS name.",
  tooLarge: "The link's {field} {text} is too large.",
  overMost: "The link's {field} {text} is too large: the most is {most}.",
  either: '{first} or {second}',

  'field.sellAmount': 'sell amount',
  'field.buyAmount': 'buy amount',
  'field.amountUnit': 'amount unit',
  'field.orderKind': 'order kind',
  'field.limitPrice': 'limit price',
  'field.limitPriceOf': 'priced side',
  'field.limitPriceUnit': 'price unit',
  'field.recipient': 'recipient',
  'field.recipientChain': "recipient's network",
  'field.slippageBps': 'slippage in basis points',
  'field.expirySeconds': 'expiry in seconds',
  'field.parts': 'number of parts',
  'field.intervalSeconds': 'interval in seconds',
  'field.durationSeconds': 'duration in seconds',
  'field.fillOrKill': 'fill-or-kill setting',
  'field.startsAt': 'start time',
  'field.protectionBps': 'price protection in basis points',
})

export type LinkMessages = typeof linkText.messages
