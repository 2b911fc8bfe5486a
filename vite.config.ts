import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { defineConfig, normalizePath, type Plugin } from 'vite'
import {
  dropUnusedHttpHelpers,
  dropViemBytecode,
  logos,
  precompress,
  scriptPolicy,
  trimCowSdk,
  unwrapWordTables,
} from './scripts/vite-plugins.ts'

const installed = (path: string) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url))
const source = (path: string) => normalizePath(fileURLToPath(new URL(`src/${path}`, import.meta.url)))

/** Sends the page's JSX through `ui/jsx-runtime.ts`, which keeps React's text safe from a translator. */
function translatableJsx(): Plugin {
  const runtime = source('app/ui/jsx-runtime.ts')
  return {
    name: 'translatable-jsx',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^react\/jsx(-dev)?-runtime$/ },
      handler: (_id, importer) => (importer?.endsWith('.tsx') ? runtime : undefined),
    },
  }
}

/** Sends every `import()` of the page through `shell/preload.ts`, which waits for a lost connection. */
function patientImports(): Plugin {
  return {
    name: 'patient-imports',
    enforce: 'pre',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    load: {
      filter: { id: /^\0vite\/preload-helper\.js$/ },
      handler: () => `export { preload as __vitePreload } from ${JSON.stringify(source('app/shell/preload.ts'))}`,
    },
  }
}

export default defineConfig({
  // Relative, so that the page works from any sub-path.
  base: './',
  plugins: [
    react(),
    translatableJsx(),
    patientImports(),
    scriptPolicy(),
    dropViemBytecode(),
    dropUnusedHttpHelpers(),
    trimCowSdk(),
    unwrapWordTables(),
    logos(),
    precompress(),
  ],
  resolve: {
    alias: {
      // WalletConnect's own dialog, which is never opened. `overrides` in package.json keeps it from being installed.
      '@reown/appkit/core': 'uqr',
      // Their CommonJS builds would `require` viem, which then could not be trimmed for the rest of the page either.
      '@safe-global/safe-apps-provider': installed('@safe-global/safe-apps-provider/src/index.ts'),
      '@safe-global/safe-apps-sdk': installed('@safe-global/safe-apps-sdk/dist/esm/index.js'),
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
        // As in docs/browsers.md.
        target: ['chrome111', 'firefox115', 'safari16.4', 'ios16.4'],
        modulePreload: {
          polyfill: false,
          // Vite lists nothing for a chunk that needs no other.
          resolveDependencies: (chunk, files, { hostType }) => (hostType === 'js' && !files.length ? [chunk] : files),
        },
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
        rolldownOptions: {
          input: ['src/cli.ts', 'src/server/intent-api/reader-thread.ts'],
          output: { chunkFileNames: '[name]-[hash].js' },
        },
      },
    },
  },
})
