export const HINT = /\p{Script=Han}/u
