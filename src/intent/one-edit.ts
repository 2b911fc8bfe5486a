/** Whether one added, missing, wrong or transposed letter turns `a` into `b`. */
export function isOneEditApart(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false
  let at = 0
  while (a[at] === b[at]) at++
  if (a.length !== b.length) return a.slice(at + 1) === b.slice(at) || a.slice(at) === b.slice(at + 1)
  const transposed = a[at] === b[at + 1] && a[at + 1] === b[at]
  return a.slice(at + (transposed ? 2 : 1)) === b.slice(at + (transposed ? 2 : 1))
}
