import { readFileSync } from 'node:fs'

/** The cases of `languages/<code>/testing/sentences.txt`: a sentence, and after `||` the same in English, `none`, or `!` and a kind of warning. */
export function readLanguageCorpus(language) {
  return readFileSync(new URL(`../languages/${language}/testing/sentences.txt`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split(' || '))
}
