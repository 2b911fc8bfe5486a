import { readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { brotliCompress, gzip } from 'node:zlib'
import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'

/** Writes `.br` and `.gz` beside each text file, so that no server compresses at request time. */
function precompress(): Plugin {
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
function scriptPolicy(): Plugin {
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
function dropViemBytecode(): Plugin {
  return {
    name: 'drop-viem-bytecode',
    applyToEnvironment: ({ name }) => name === 'client',
    transform: {
      filter: { id: /\/viem\/_esm\/constants\/contracts\.js$/ },
      handler: (code) => code.replace(/'0x[0-9a-f]+'/gi, "'0xfe'"),
    },
  }
}

export default defineConfig({
  // Relative, so that the page works from any sub-path.
  base: './',
  plugins: [react(), scriptPolicy(), dropViemBytecode(), precompress()],
  resolve: {
    alias: {
      // WalletConnect's own dialog, which is never opened. `overrides` in package.json keeps it from being installed.
      '@reown/appkit/core': 'uqr',
      // The Safe provider is CommonJS and would pull in the SDK's CommonJS build, with all of viem.
      '@safe-global/safe-apps-sdk': fileURLToPath(
        new URL('node_modules/@safe-global/safe-apps-sdk/dist/esm/index.js', import.meta.url),
      ),
    },
  },
  builder: {},
  environments: {
    client: {
      build: {
        outDir: 'dist/web',
        // The Content-Security-Policy allows nothing inline.
        assetsInlineLimit: 0,
        license: { fileName: 'licenses.txt' },
        modulePreload: { polyfill: false },
        rolldownOptions: {
          checks: { bundlerTimings: false },
          onLog(level, log, report) {
            // viem's dependency ox names this module in code that the page never includes.
            if (!/"node:worker_threads".*node_modules\/ox\//.test(log.message)) report(level, log)
          },
        },
      },
    },
    ssr: {
      build: {
        outDir: 'dist',
        emptyOutDir: false,
        copyPublicDir: false,
        target: 'node20',
        rolldownOptions: { input: 'src/cli.ts', output: { chunkFileNames: '[name]-[hash].js' } },
      },
    },
  },
})
