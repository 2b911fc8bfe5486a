import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react'
import { type Address, shortAddress } from '../../../market/address.ts'
import { shortNumber } from '../../../market/amounts.ts'
import type { Ratio } from '../../../market/ratio.ts'
import { isNative, type Token } from '../../../market/tokens.ts'
import { tokenDialogText } from '../../../messages/token-dialog.ts'
import { Icon } from '../../ui/icon.tsx'
import { TokenLogo } from '../../ui/logo.tsx'
import { RichText } from '../../ui/rich-text.tsx'

const PAGE = 30

interface TokenRowsProps {
  /** A new search starts again at one page. */
  search: string
  tokens: Token[]
  held: Map<Address, Ratio>
  duplicates: Set<Address>
  enterTarget?: Token
  onChoose(token: Token): void
  onRemove(token: Token): void
  /** Hands the focus back to the search box. */
  onLeave(): void
}

/** A page of tokens that grows as its end comes into view. */
export function TokenRows({
  search,
  tokens,
  held,
  duplicates,
  enterTarget,
  onChoose,
  onRemove,
  onLeave,
}: TokenRowsProps) {
  const [grown, setGrown] = useState({ search, count: PAGE })
  if (grown.search !== search) setGrown({ search, count: PAGE })
  const { count } = grown
  const end = useRef<HTMLDivElement>(null)
  const hasMore = tokens.length > count

  useEffect(() => {
    if (!hasMore || !end.current) return
    const observer = new IntersectionObserver((seen) => {
      if (seen.some(({ isIntersecting }) => isIntersecting)) setGrown({ search, count: count + PAGE })
    })
    observer.observe(end.current)
    return () => observer.disconnect()
  }, [hasMore, search, count])

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const { key, currentTarget } = event
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault()
      const row = currentTarget.closest('li')
      const next = key === 'ArrowDown' ? row?.nextElementSibling : row?.previousElementSibling
      if (next) next.querySelector('button')?.focus()
      else if (key === 'ArrowUp') onLeave()
    } else if (/^(\S|Backspace)$/u.test(key)) onLeave()
  }

  return (
    <div className="token-rows">
      <ul aria-label={tokenDialogText('tokens')}>
        {tokens.slice(0, count).map((token) => (
          <li key={token.address}>
            <button
              type="button"
              className="choice"
              data-enter-target={token.address === enterTarget?.address || undefined}
              onClick={() => onChoose(token)}
              onKeyDown={onKeyDown}
            >
              <TokenLabel token={token} isDuplicate={duplicates.has(token.address)} balance={held.get(token.address)} />
            </button>
            {token.origin === 'contract' && (
              <button
                type="button"
                className="icon-button"
                aria-label={tokenDialogText('removeToken', {
                  symbol: token.symbol,
                  address: shortAddress(token.address),
                })}
                title={tokenDialogText('removeHint')}
                onKeyDown={onKeyDown}
                onClick={() => {
                  onRemove(token)
                  onLeave()
                }}
              >
                <Icon name="close" />
              </button>
            )}
          </li>
        ))}
      </ul>
      <div ref={end} className="token-rows-end" />
    </div>
  )
}

/** A duplicate shows its whole address, because the two ends of one are cheap to imitate. */
function TokenLabel({ token, isDuplicate, balance }: { token: Token; isDuplicate: boolean; balance?: Ratio }) {
  const showsAddress = isDuplicate && !isNative(token)
  const hidden = (text: ReactNode) => <span className="visually-hidden">{text}</span>
  return (
    <>
      <TokenLogo token={token} />
      <span className="choice-text">
        <bdi translate="no">{token.symbol}</bdi>
        <small>
          <bdi translate="no">{token.name}</bdi>
          {(isDuplicate || token.origin !== 'core') && ` · ${getOrigin(token)}`}
        </small>
        {showsAddress && <small className="address">{token.address}</small>}
      </span>
      {balance && (
        <span className="token-balance">
          <RichText>{tokenDialogText.rich('balance', { amount: shortNumber(balance), hidden })}</RichText>
        </span>
      )}
    </>
  )
}

function getOrigin(token: Token): string {
  if (token.origin === 'core') return tokenDialogText(isNative(token) ? 'native' : 'builtIn')
  return token.origin === 'list'
    ? tokenDialogText('listed', { list: token.listName ?? '' })
    : tokenDialogText('imported')
}
