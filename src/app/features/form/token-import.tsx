import type { Address } from '../../../market/address.ts'
import type { Token } from '../../../market/tokens.ts'
import { hasNamesake, type TokenIndex } from '../../../trading/tokens/search.ts'
import { explain } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useToken } from '../../state/queries/use-token.ts'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Fact, Facts } from '../../ui/facts.tsx'
import { Notice } from '../../ui/notice.tsx'

interface TokenImportProps {
  venue: Venue
  address: Address
  index: TokenIndex
  onImport(token: Token): void
}

/** What the contract at an unlisted address says about itself, and the one way to accept it. */
export function TokenImport({ venue, address, index, onImport }: TokenImportProps) {
  const { network, blockExplorerUrl } = venue
  const lookup = useToken(venue, address)
  if (lookup.status === 'loading' && !lookup.error) {
    return (
      <p className="muted token-import" role="status">
        Looking up this address…
      </p>
    )
  }
  if (lookup.status !== 'found') {
    return (
      <div className="token-import">
        <Notice role="alert">
          {lookup.status === 'loading'
            ? explain(lookup.error)
            : `There is no token at this address on ${network.name}. Check the address and the network.`}
        </Notice>
      </div>
    )
  }
  const { token } = lookup
  return (
    <div className="token-import">
      <Notice tone="warning" role="alert">
        <p>
          This token is on no token list. Anyone can make a token with any name, including one that cannot be sold
          again. Import it only if you trust where the address came from.
        </p>
        {hasNamesake(index, token) && (
          <p>
            <strong>
              It is not the <bdi translate="no">{token.symbol}</bdi> that Plainswap already knows on {network.name}.
            </strong>
          </p>
        )}
      </Notice>
      <Facts>
        <Fact label="Symbol">
          <span translate="no">{token.symbol}</span>
        </Fact>
        {token.name && (
          <Fact label="Name">
            <span translate="no">{token.name}</span>
          </Fact>
        )}
        <Fact label="Address">
          <span className="address">{token.address}</span>
        </Fact>
      </Facts>
      {blockExplorerUrl && (
        <ExternalLink href={`${blockExplorerUrl}/token/${token.address}`}>See it on the block explorer</ExternalLink>
      )}
      <button type="button" className="button primary" onClick={() => onImport(token)}>
        <span>
          Import <span translate="no">{token.symbol}</span>
        </span>
      </button>
    </div>
  )
}
