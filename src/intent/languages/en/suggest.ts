import { NETWORKS } from '../../../market/networks.ts'
import { symbolKey } from '../../../market/symbol-key.ts'
import { isOneEditApart } from '../../one-edit.ts'
import { CORE_SYMBOLS, SYMBOLS } from '../../symbols.ts'
import { getRoles, LEXICON } from './words/lexicon.ts'
import { TOKEN_NICKNAMES } from './words/token-names.ts'

const MAX_OPTIONS = 5
const MOST_TRADED = ['ETH', 'USDC', 'USDT', 'WETH', 'DAI', 'WBTC']
const RANKED_SYMBOLS = [
  ...new Set([...MOST_TRADED, ...[...CORE_SYMBOLS].sort((a, b) => a.length - b.length), ...SYMBOLS]),
]
const NICKNAMES = Object.entries(TOKEN_NICKNAMES).flatMap(([symbol, names]) =>
  names.split(', ').flatMap((name) => (name.includes(' ') ? [] : [{ symbol, name: name.toUpperCase() }])),
)
/** Cyrillic and Greek capitals, each followed by the Latin one that it looks like. */
const LOOKALIKES = 'АAВBСCЕEНHІIКKМMОOРPЅSТTХXУYΑAΒBΕEΗHΙIΚKΜMΝNΟOΡPΤTΧXΥYΖZ'

/** Tokens, or after `on` networks, that could replace `text.slice(start, end)`, the word at the caret. Best first. */
export function completeWord(
  text: string,
  caret: number,
): { start: number; end: number; options: string[] } | undefined {
  const head = /(?<![\p{L}.])\p{L}[\p{L}\p{N}]*(?:\.\p{L}?)?$/u.exec(text.slice(0, caret))
  if (!head || /(^|\W)0$/.test(text.slice(0, head.index))) return undefined
  const start = head.index
  const end = caret + (/^[\p{L}\p{N}]*/u.exec(text.slice(caret))?.[0].length ?? 0)
  const word = text.slice(start, end).toLowerCase()
  if (LEXICON.next.has(word) || getRoles(word.replace(/\.$/, ''))) return undefined

  const previous = /(\S+)\s*$/.exec(
    text
      .slice(0, start)
      .toLowerCase()
      .replace(/\b(the|some)\s+$|\$$/, ''),
  )?.[1]
  const options = optionsAfter(previous, symbolKey(word)).slice(0, MAX_OPTIONS)
  return options.length > 0 ? { start, end, options } : undefined
}

function optionsAfter(previous: string | undefined, prefix: string): string[] {
  const tokens = [
    ...RANKED_SYMBOLS.filter((symbol) => symbol.startsWith(prefix)),
    ...NICKNAMES.filter(({ name }) => prefix.length > 2 && name.startsWith(prefix)).map(({ symbol }) => symbol),
  ]
  if (previous === 'on') {
    const networks = NETWORKS.map(({ name }) => name).filter((name) => name.toUpperCase().startsWith(prefix))
    if (networks.length > 0) return networks
  }
  // At the start or straight after a token, the word is a verb or a preposition in the making.
  const expectsToken = previous !== undefined && !getRoles(previous)?.has('token')
  return expectsToken || (previous && getRoles(previous)?.has('verb')) ? [...new Set(tokens)] : []
}

/** Known symbols that `word` may be a slip for. They are offered to the person, never applied. */
export function nearSymbols(word: string): string[] {
  const key = symbolKey(word.trim().replace(/^\$/, '')).replace(/[^ -~]/g, (letter) =>
    LOOKALIKES.includes(letter) ? LOOKALIKES.charAt(LOOKALIKES.indexOf(letter) + 1) : letter,
  )
  if (key.length < 2) return []
  const near = [
    ...(SYMBOLS.has(key) ? [key] : []),
    ...RANKED_SYMBOLS.filter((symbol) => isOneEditApart(key, symbol)),
    ...NICKNAMES.filter(({ name }) => name === key || isOneEditApart(key, name)).map(({ symbol }) => symbol),
  ]
  return [...new Set(near)].slice(0, MAX_OPTIONS)
}
