import { addressText } from './address.ts'
import { defineMessages } from './define-messages.ts'
import { marketText } from './market.ts'
import { CHOICES } from './reader/choices.ts'
import { COMMANDS } from './reader/commands.ts'
import { ORDERS } from './reader/orders.ts'
import { TERMS } from './reader/terms.ts'

/**
 * The reader's warnings. What stands before the dot is the `code` that the API gives. `words` are those that a warning
 * is about, and they and `value` come quoted.
 */
export const readerText = defineMessages({
  ...TERMS,
  ...ORDERS,
  ...COMMANDS,
  ...CHOICES,
  ...addressText.messages,
  ...marketText.messages,
})

export type ReaderMessages = typeof readerText.messages
