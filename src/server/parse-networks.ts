import { CHAIN_SLUGS, NETWORKS, type Network } from '../market/networks.ts'
import { formatQuoted } from './check/finding.ts'
import { StartError } from './start-error.ts'

/** Networks as they are typed after a command: slugs, names or chain ids, with or without commas. */
export function parseNetworks(args: string[]): Network[] {
  const names = args.flatMap((arg) => arg.replace(/,\s*$/, '').split(','))
  const networks = names.map((typed) => {
    const key = typed.trim().toLowerCase()
    const network = NETWORKS.find(({ slug, name, id }) => key === slug || key === name.toLowerCase() || +key === id)
    if (network) return network
    throw new StartError(
      `${formatQuoted(typed)} is not a network. Use a chain id or one of: ${CHAIN_SLUGS.join(', ')}.`,
    )
  })
  return [...new Set(networks)]
}
