import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { logos, patientImports, precompress, scriptPolicy } from './scripts/vite-plugins.ts'

const installed = (path: string) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url))

export default defineConfig({
  // Relative, so that the page works from any sub-path.
  base: './',
  plugins: [react(), patientImports(), scriptPolicy(), logos(), precompress()],
  resolve: {
    alias: {
      // Their CommonJS builds would `require` viem, which then could not be trimmed for the rest of the page either.
      '@safe-global/safe-apps-provider': installed('@safe-global/safe-apps-provider/src/index.ts'),
      '@safe-global/safe-apps-sdk': installed('@safe-global/safe-apps-sdk/dist/esm/index.js'),
      'cross-fetch/polyfill': fileURLToPath(new URL('stubs/cross-fetch-polyfill.js', import.meta.url)),
    },
  },
  builder: {},
  environments: {
    client: {
      build: {
        outDir: 'dist/web',
        // The Content-Security-Policy allows nothing inline.
        assetsInlineLimit: 0,
        // e2e/weight.spec.ts holds the real ceilings.
        chunkSizeWarningLimit: 1000,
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
          input: 'src/cli.ts',
          output: { chunkFileNames: '[name]-[hash].js' },
        },
      },
    },
  },
})
