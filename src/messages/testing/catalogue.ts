const modules = import.meta.glob(['../**/*.ts', '!**/*.test.ts', '!**/testing/**', '!../trading/loaded.ts'], {
  eager: true,
})

/** Every English message, with the first place that holds it. A topic is a plain table in a folder of its part. */
export const CATALOGUE = new Map<string, string>()

for (const [path, module] of Object.entries(modules).toSorted(([a], [b]) => countSlashes(b) - countSlashes(a))) {
  const part = path.slice('../'.length, -'.ts'.length)
  for (const exported of Object.values(module)) {
    for (const [code, text] of Object.entries(part.includes('/') ? exported : (exported.messages ?? {}))) {
      if (!CATALOGUE.has(text)) CATALOGUE.set(text, `${part}.${code}`)
    }
  }
}

function countSlashes(path: string) {
  return path.split('/').length
}
