import { readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { brotliCompress, gzip } from 'node:zlib'
import type { Plugin } from 'vite'

/** Writes `.br` and `.gz` beside each text file, so that no server compresses at request time. */
export function precompress(): Plugin {
  return {
    name: 'precompress',
    applyToEnvironment: ({ name }) => name === 'client',
    async writeBundle({ dir = '' }) {
      const names = await readdir(dir, { recursive: true })
      const paths = names.filter((name) => /\.(html|js|css|svg|txt)$/.test(name)).map((name) => join(dir, name))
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
 * viem's `call` carries other people's contracts for deployless calls, which the page never makes. Each becomes the
 * INVALID opcode, so that such a call would fail outright.
 */
export function dropViemBytecode(): Plugin {
  return {
    name: 'drop-viem-bytecode',
    applyToEnvironment: ({ name }) => name === 'client',
    transform: {
      filter: { id: /\/viem\/_esm\/constants\/contracts\.js$/ },
      handler: (code) => code.replace(/'0x[0-9a-f]+'/gi, "'0xfe'"),
    },
  }
}

/** Parts of cow-sdk's HTTP client that the page has no use for. */
export function dropUnusedHttpHelpers(): Plugin {
  return {
    name: 'drop-unused-http-helpers',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    load: {
      filter: { id: /\/(cross-fetch\/dist\/browser-polyfill|exponential-backoff\/dist\/backoff)\.js$/ },
      // Every browser that can run the page has `fetch`, and our orderbook client asks for a single attempt.
      handler: (id) => (id.includes('cross-fetch') ? '' : 'export const backOff = (request) => request()'),
    },
  }
}

/** cow-sdk builds tables for every chain as it loads. Marked as pure, those that the page never reads are left out. */
export function trimCowSdk(): Plugin {
  return {
    name: 'trim-cow-sdk',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    transform: {
      filter: { id: /\/@cowprotocol\/sdk-(config|order-book|order-signing|common)\/dist\/index\.mjs$/ },
      handler(code) {
        const values = this.parse(code)
          .body.flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
          .flatMap(({ init }) => (init && /^(Call|Object|Array|New)Expression$/.test(init.type) ? [init] : []))
        const markPure = (text: string, { start, end }: { start: number; end: number }) =>
          `${text.slice(0, start)}/* @__PURE__ */ (() => (${text.slice(start, end)}))()${text.slice(end)}`
        return values.reduceRight(markPure, code)
      },
    },
  }
}

/** The reader's word tables are wrapped for people to read. Any white space splits them, so one space will do. */
export function unwrapWordTables(): Plugin {
  // A comment comes first, so that the backticks in one open no template.
  const commentOrTemplate = /\/\*\*.*?\*\/|\/\/[^\n]*|`(?:\\.|[^\\`])*`/gs
  return {
    name: 'unwrap-word-tables',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    transform: {
      filter: { id: /\/src\/intent\/words\/(vocabulary|filler|cautions|small-talk|plain-english|symbols)\.ts$/ },
      handler: (code) =>
        code.replace(commentOrTemplate, (found) => (found[0] === '`' ? found.replace(/\n */g, ' ') : found)),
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
