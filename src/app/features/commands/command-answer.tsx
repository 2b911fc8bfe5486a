import './commands.css'
import type { Command } from '../../../intent/request.ts'
import { commandsText } from '../../../messages/commands.ts'
import { walletDialogOpen } from '../../state/dialogs.ts'
import { useOwner } from '../../state/use-owner.ts'
import { LinkButton } from '../../ui/button.tsx'
import Portfolio from '../../ui/portfolio.tsx'
import { CancelAnswer } from './cancel-answer.tsx'
import { OrdersAnswer } from './orders-answer.tsx'
import { PriceAnswer } from './price-answer.tsx'

/** It changes with each keystroke, so what it fetches is keyed by account and network, and only filtered by the words. */
export default function CommandAnswer({ command }: { command: Command }) {
  return (
    <section id="command-answer" className="card command-answer" aria-labelledby="command-title" tabIndex={-1}>
      <h2 id="command-title">{commandsText('title', { kind: command.kind })}</h2>
      <Answer command={command} />
    </section>
  )
}

function Answer({ command }: { command: Command }) {
  const owner = useOwner()
  if (command.kind === 'price') return <PriceAnswer command={command} />
  if (!owner) {
    return (
      <p>
        {commandsText('noWallet', { kind: command.kind })}{' '}
        <LinkButton onClick={() => walletDialogOpen.set(true)}>{commandsText('chooseWallet')}</LinkButton>
      </p>
    )
  }
  if (command.kind === 'balance') return <Portfolio token={command.token} chain={command.chain} />
  if (command.kind === 'orders') return <OrdersAnswer command={command} />
  // Other words, or another account, end a run and forget what was unticked.
  return <CancelAnswer key={JSON.stringify([owner, command])} command={command} />
}
