import { readFileSync } from 'node:fs'

/** The cases of `commands.txt`, whose head explains them. */
export const COMMAND_CASES = readFileSync(new URL('commands.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => {
    const [text, label] = line.split(' || ')
    const [kind, ...words] = label.split(' ')
    if (kind === 'unsupported') return { text, request: { kind }, code: `unsupported_action.${words[0]}` }
    if (words[0]?.startsWith('!')) return { text, request: { kind }, code: words[0].slice(1) }
    return { text, request: requestOf(kind, words) }
  })

function requestOf(kind, words) {
  const request = { kind }
  for (const word of words) {
    if (word[0] === '@') request.chain = word.slice(1)
    else if (word.startsWith('in=')) request.in = word.slice(3)
    else if (word === 'last') request.last = true
    else if (word === 'buy' || word === 'sell') request.side = word
    else if (/^[a-z]+$/.test(word)) request.type = word
    else if (kind === 'balance' || kind === 'price') request.token = word
    else request.tokens = [...(request.tokens ?? []), word]
  }
  return request
}
