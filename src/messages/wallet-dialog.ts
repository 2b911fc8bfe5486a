import { defineMessages } from './define-messages.ts'

export const walletDialogText = defineMessages({
  connectWallet: 'Connect wallet',
  walletButton: 'Your wallet: {address}',
  chooseTitle: 'Connect a wallet',
  browserWallet: 'Browser wallet',
  aboutInstalled: 'In this browser.',
  aboutCoinbase: 'With a passkey or the phone app. Opens a window.',
  aboutSafe: 'The Safe that this page is open in.',
  aboutWalletConnect: 'Scan a code with a wallet on your phone.',
  siteDescription: 'Trade in plain English.',
  connecting: 'Connecting. Answer the request in your wallet when it appears…',
  noWallet: 'There is no wallet in this browser. Install one, then reload this page; your trade will still be here.',
  findWallet: 'Find a wallet',

  pairingCode: 'WalletConnect QR code',
  scanCode: 'Scan this code with your wallet.',
  linkCopied: 'Copied. Paste the link into your wallet.',
  openApp: 'Open a wallet app',

  connectedTitle: 'Your wallet',
  wallet: 'Wallet',
  network: 'Network',
  unsupportedChain: 'Not supported (chain {chainId})',
  tradeNetwork: 'This trade is on {network}.',
  cannotSwitch: 'This trade is on {network}. Open Plainswap in a Safe on {network}, or change the trade’s network.',
  switching: 'This trade is on {network}. Answer the request in your wallet…',
  disconnect: 'Disconnect',
})
