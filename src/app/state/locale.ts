/** Asking loads the browser's locale data, which is too slow for the first script. */
export const decimalComma = (1.5).toLocaleString(navigator.language).includes(',')
