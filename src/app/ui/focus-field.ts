/** The first of them that is on the page after this render. On a narrow screen it may be out of sight, and focus brings it back. */
export function focusField(...ids: string[]): void {
  requestAnimationFrame(() =>
    ids
      .map((id) => document.getElementById(id))
      .find(Boolean)
      ?.focus(),
  )
}
