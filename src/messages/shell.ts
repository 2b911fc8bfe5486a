import { defineMessages } from './define-messages.ts'

/** The words that the first script needs. Every other part waits for its feature. */
export const shellText = defineMessages({
  name: 'Plainswap',
  description: 'Type a trade in plain words, sign it in your own wallet, and watch it settle through CoW Protocol.',
  language: 'Language',
  heading: 'Say what you want to trade.',
  footer: 'Orders settle through CoW Protocol. Plainswap holds no funds and tracks nobody.',
  awaitingConnection: 'Waiting for the connection, to load a part of the page. Your trade is kept.',
  partFailed: 'This part of the page stopped working.',
  tradeKept: '{problem} Your trade is kept.',
  reload: 'Reload the page',
})
