/** ISO 8601 in UTC, to the second. */
export function isoTime(unixSeconds: number): string {
  return new Date(unixSeconds * 1000).toISOString().replace('.000', '')
}
