/** The language of the catalogue, which also picks plural rules and the words for units. */
export const LANGUAGE = 'en'
