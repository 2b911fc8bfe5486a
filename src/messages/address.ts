import { defineMessages } from './define-messages.ts'

/** Why an address that names its network cannot be used. Links, sentences and the form all say so. */
export const addressText = defineMessages({
  addressOnUnknownNetwork: 'That address is for {place}, which is not a network that Plainswap trades on.',
  addressOnOtherNetwork: 'That address is for {network}, and this trade is on {tradeNetwork}.',
})

export type AddressMessages = typeof addressText.messages
