import type { Address } from '../../../market/address.ts'
import type { Token } from '../../../market/tokens.ts'
import { commonText } from '../../../messages/common.ts'
import { explain } from '../../../messages/explain.ts'
import { tokenDialogText } from '../../../messages/token-dialog.ts'
import { hasNamesake, type TokenIndex } from '../../../trading/tokens/search-tokens.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useToken } from '../../state/queries/use-token.ts'
import { Button } from '../../ui/button.tsx'
import { ExternalLink } from '../../ui/external-link.tsx'
import { AddressFact, Fact, Facts } from '../../ui/facts.tsx'
import { Notice } from '../../ui/notice.tsx'
import { RichText } from '../../ui/rich-text.tsx'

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
      <p className="muted stack token-import" role="status">
        {tokenDialogText('lookingUp')}
      </p>
    )
  }
  if (lookup.status !== 'found') {
    return (
      <div className="stack token-import">
        <Notice role="alert">
          {lookup.status === 'loading'
            ? explain(lookup.error)
            : tokenDialogText('notAToken', { network: network.name })}
        </Notice>
      </div>
    )
  }
  const { token } = lookup
  const symbol = <bdi translate="no">{token.symbol}</bdi>
  return (
    <div className="stack token-import">
      <Notice tone="warning" role="alert">
        <p>{tokenDialogText('unlisted')}</p>
        {hasNamesake(index, token) && (
          <p>
            <strong>
              <RichText>{tokenDialogText.rich('namesake', { symbol, network: network.name })}</RichText>
            </strong>
          </p>
        )}
      </Notice>
      <Facts>
        <Fact label={tokenDialogText('symbol')}>{symbol}</Fact>
        {token.name && (
          <Fact label={tokenDialogText('name')}>
            <span translate="no">{token.name}</span>
          </Fact>
        )}
        <AddressFact label={commonText('address')} address={token.address} />
      </Facts>
      {blockExplorerUrl && (
        <ExternalLink href={`${blockExplorerUrl}/token/${token.address}`}>
          {tokenDialogText('seeOnExplorer')}
        </ExternalLink>
      )}
      <Button look="primary" onClick={() => onImport(token)}>
        <span>
          <RichText>{tokenDialogText.rich('import', { symbol })}</RichText>
        </span>
      </Button>
    </div>
  )
}
