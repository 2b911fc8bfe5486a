import { readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { brotliCompress, gzip } from 'node:zlib'
import { normalizePath, type Plugin } from 'vite'

/** Writes `.br` and `.gz` beside each text file, so that no server compresses at request time. */
export function precompress(): Plugin {
  return {
    name: 'precompress',
    applyToEnvironment: ({ name }) => name === 'client',
    async writeBundle({ dir = '' }) {
      const names = await readdir(dir, { recursive: true })
      const paths = names.filter((name) => /\.(html|js|json|css|svg|txt)$/.test(name)).map((name) => join(dir, name))
      await Promise.all(
        paths.map(async (path) => {
          const content = await readFile(path)
          await writeFile(`${path}.br`, await promisify(brotliCompress)(content))
          await writeFile(`${path}.gz`, await promisify(gzip)(content, { level: 9 }))
        }),
      )
    },
  }
}

/**
 * For static hosts, which send no policy. It leaves `connect-src` open because the operator's endpoints are not known
 * at build time. Not in development, where Vite runs inline scripts.
 */
export function scriptPolicy(): Plugin {
  const content = "script-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'"
  const policy = `<meta http-equiv="Content-Security-Policy" content="${content}" />`
  return {
    name: 'script-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace('<title>', `${policy}\n    <title>`),
  }
}

/**
 * Sends every `import()` of the page through `shell/preload.ts`, which waits for a lost connection. It stands in for
 * Vite's helper, because only that is told which files an import needs, and `vite:preloadError` comes after the browser
 * has remembered the failure.
 */
export function patientImports(): Plugin {
  const preload = normalizePath(fileURLToPath(new URL('../src/app/shell/preload.ts', import.meta.url)))
  return {
    name: 'patient-imports',
    enforce: 'pre',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    load: {
      filter: { id: /^\0vite\/preload-helper\.js$/ },
      handler: () => `export { preload as __vitePreload } from ${JSON.stringify(preload)}`,
    },
  }
}

/** web3icons ships each drawing as a string in a script. `logo:tokens/ETH` gives the URL of it as an image instead. */
export function logos(): Plugin {
  return {
    name: 'logos',
    generateBundle: {
      order: 'post',
      handler(_options, { 'licenses.txt': notices }) {
        if (notices?.type === 'asset') notices.source += '\n## @web3icons/core, by 0xa3k5 (MIT)\n'
      },
    },
    resolveId: { filter: { id: /^logo:/ }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: /^\0logo:/ },
      async handler(id) {
        const [kind, name] = id.slice('\0logo:'.length).split('/')
        const { default: source } = await import(`@web3icons/core/svgs/${kind}/background/${name}.svg.js`)
        if (this.environment.mode === 'dev')
          return `export default ${JSON.stringify(`data:image/svg+xml,${encodeURIComponent(source)}`)}`
        return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: `${name}.svg`, source })}`
      },
    },
  }
}
