import { defineMessages } from './define-messages.ts'

export const hookEditorText = defineMessages({
  intro:
    'A hook is a contract call made just before or after your trade. It runs from CoW’s trampoline contract, not from your account, and its gas limit adds to the network cost. <b>If a hook fails, the trade still goes through.</b>',
  group: '{position, select, pre {Before the trade} other {After the trade}}',
  hookName: '{position, select, pre {pre-hook {number}} other {post-hook {number}}}',
  addHook: '{position, select, pre {Add a pre-hook} other {Add a post-hook}}',
  editHook: '{position, select, pre {Edit pre-hook {number}} other {Edit post-hook {number}}}',
  removeHook: '{position, select, pre {Remove pre-hook {number}} other {Remove post-hook {number}}}',
  edit: 'Edit',
  remove: 'Remove',
  size: '{bytes} bytes of calldata · up to {gas} gas',
  source: 'from {name} at {origin}',
  noContract: 'There is no contract at this address on {network}, so it would do nothing.',

  writeCall: 'Write the call',
  target: 'Target',
  targetHint: 'The contract’s address',
  callData: 'Calldata',
  gasLimit: 'Gas limit',
  gasLimitHint: 'Such as 100,000',
  limits:
    'Hooks may use {hookGas} of an order’s {orderGas} gas. They are published with the order, in {bytes} bytes of text, which leaves room for about 3,400 bytes of calldata.',
  add: 'Add hook',
  save: 'Save hook',

  useDapp: 'Use a hook dApp',
  dappUrl: 'dApp URL',
  aboutDapps:
    'A hook dApp is someone else’s site that builds a hook for you. It will see your address and this trade. It can change or sign nothing unless you approve it here first.',
  openDapp: 'Open dApp',
  readingManifest: 'Reading its manifest…',
  frameTitle: '{name}, a hook dApp',
  dappStarting: 'Waiting for the dApp to start. If it does not, it may not allow this site to show it.',
  dappUnchecked: 'Plainswap has not checked this site. Never type a recovery phrase or key into it.',
  refusedRequest: 'Plainswap refused a request from the dApp. {reason}',
  unusableHook: 'The dApp’s hook cannot be used. {reason}',
  unusableMessage: 'The dApp sent a message that cannot be used. {reason}',

  askedBy: 'Asked by {name} at {origin}',
  decline: 'Decline',
  closeDapp: 'Close the dApp',
  hookQuestion: '{position, select, pre {Use this pre-hook?} other {Use this post-hook?}}',
  useHook: 'Use this hook',
  redirects:
    'This also makes {recipient} the recipient. All that you buy goes there, and stays there if the hook fails.',
  tokenQuestion: '{side, select, sell {Change the token you sell?} other {Change the token you buy?}}',
  changeToken: 'Change token',
  tokenNow: 'Now',
  noToken: 'None',
  tokenInstead: 'Instead',
  unlistedToken: 'This token is on no token list. Anyone can make a token with any name.',
  notAToken: 'There is no token at this address on {network}.',
  walletQuestion: '{kind, select, transaction {Send this transaction?} other {Sign this for the dApp?}}',
  walletApproval: '{kind, select, transaction {Send} other {Sign}}',
  walletWarning:
    'This is not your order. {kind, select, transaction {It is sent at once on {network}} other {It can be used at once}}, even if you never trade, and it can give away your tokens. Go on only if you trust this site.',
  awaitingWallet: 'Waiting for your wallet…',
})
