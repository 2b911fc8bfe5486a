/** Any of these whole words, in any case. Spaces part them, and each is a regular expression. */
export const anyOf = (words: string) =>
  new RegExp(`(?<![\\p{L}\\d])(${words.replace(/\s+/g, '|')})(?![\\p{L}\\d])`, 'iu')
