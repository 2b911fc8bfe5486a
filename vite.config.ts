import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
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

export default defineConfig({
  // Relative, so that the page works from any sub-path.
  base: './',
  plugins: [
    react(),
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
        rolldownOptions: {
          input: ['src/cli.ts', 'src/server/intent-api/reader-thread.ts'],
          output: { chunkFileNames: '[name]-[hash].js' },
        },
      },
    },
  },
})
