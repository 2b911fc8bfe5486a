/** Asking loads the browser's locale data, which is too slow for the first script. */
export const decimalComma = formatSample(navigator.language).includes(',')

/** Some systems hand the browser a POSIX name, such as `C` or `de_DE.UTF-8`, which `Intl` refuses. */
function formatSample(language: string): string {
  try {
    return (1.5).toLocaleString(language.replace(/[.@:,;].*/, '').replaceAll('_', '-'))
  } catch {
    return (1.5).toLocaleString()
  }
}
