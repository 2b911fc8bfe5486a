import { Icon } from './icon.tsx'

export function ExternalLink({ href, children }: { href: string; children: string }) {
  return (
    <a className="external-link" href={href} target="_blank" rel="noreferrer">
      {children}
      <Icon name="external" />
    </a>
  )
}
