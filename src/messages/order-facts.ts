import { defineMessages } from './define-messages.ts'

/** What review says of an order’s terms, and how it asks for a guard’s answer. */
export const orderFactsText = defineMessages({
  wrapping: 'One for one, straight through the wrapper contract. It costs only gas.',
  pay: '{hedge, select, about {You pay about} bound {You pay at most} other {You pay}}',
  get: '{hedge, select, about {You get about} bound {You get at least} other {You get}}',
  fills: 'Fills',
  fillsInParts: 'Whole or in parts',
  fillsWhole: 'Whole or not at all',
  automatic: '(automatic)',
  listedToken: '{symbol}, listed by {list}',
  you: 'You',
  worstPrice: 'Worst price',
  onSigning: 'When you sign',
  startsAfterSigning: '{duration} after you sign: about {date}',
  afterStart: '{duration} after it starts',
  expires: 'Expires',
  afterSigning: '{duration} after you sign',
  afterSigningOrDeadline: '{duration} after you sign, or by the deadline that a hook’s dApp was told',
  atDeadline: 'In {duration}, at the deadline that a hook’s dApp was told',
  replaces: 'Replaces your order',
  replacedRate: 'at {rate}',
  hookName: '{position, select, pre {Pre-hook {number}} other {Post-hook {number}}}',
  hookCall: 'Calls {target} with {data}, using up to {gas} gas. If it fails, the trade still goes through',
  longCallData: '{start}… ({bytes} bytes, in full under Advanced)',

  batch: 'Confirm the transactions as one batch',
  batchUpgrade:
    'Your wallet will first ask to turn this account into a smart account (EIP-7702). That lasts beyond this trade, until you undo it in your wallet.',
  batchAgain: 'A batch was turned down before. Without one, your wallet asks for each step below.',

  acknowledge: 'I have checked, and want to go on',
  confirmWord: 'confirm',
  typeWord: 'Type “{word}” to go on',
})
