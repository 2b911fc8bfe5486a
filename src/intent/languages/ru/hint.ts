export const HINT = /\p{Script=Cyrillic}{2}|\s[вс]\s/iu
