import { linkText } from '../../messages/link.ts'
import { readLink } from '../link.ts'

/** A link as the page takes it, with its problems in words. */
export function openLink(path) {
  const link = readLink(new URL(path, 'http://localhost'))
  return { ...link, problems: link.problems.map(linkText.format) }
}
