export const HINT = /\p{Script=Cyrillic}{2}/u
