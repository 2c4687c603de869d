import react from '@vitejs/plugin-react';
import type { UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

const app: UserConfig = {
  // Relative, so that the app works under any path.
  base: './',
  plugins: [
    react(),
    VitePWA({
      // src/app/features/offline registers it. A new version waits until every tab of the old one has closed.
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,wasm}'],
        maximumFileSizeToCacheInBytes: 8e6,
        ignoreURLParametersMatching: [/./],
        navigateFallback: null,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
  worker: { format: 'es', rolldownOptions: { output: { topLevelVar: false } } },
  build: { outDir: 'dist/app', target: 'es2023', chunkSizeWarningLimit: 2500 },
};

// V8 folds a constant into the zone search's loops only if it is a `const` of the same file.
const output = {
  chunkFileNames: '[name]-[hash].js',
  topLevelVar: false,
  codeSplitting: { groups: [{ name: 'mesher', test: /src[\\/]field[\\/]zones[\\/](?!obj)/ }] },
};

/** The command, its worker and the library. Bundled, because mathjs alone takes most of a second to import. */
const node: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true, external: ['pdfmake', 'highs', 'open'] },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    rolldownOptions: {
      input: {
        cli: 'src/cli/main.ts',
        index: 'src/library/node.ts',
        'field-worker': 'workers/node/worker.ts',
      },
      output,
    },
  },
};

const library: UserConfig = {
  publicDir: false,
  build: {
    outDir: 'dist/browser',
    target: 'es2023',
    lib: { entry: 'src/library/browser.ts', formats: ['es'], fileName: 'index' },
  },
};

/** Built like the command, so that it measures the code that users run. */
const bench: UserConfig = {
  ...node,
  ssr: { noExternal: true, external: ['highs', 'playwright-core', '@sparticuz/chromium'] },
  build: {
    ...node.build,
    outDir: 'node_modules/.cache/bench',
    rolldownOptions: {
      input: { main: 'bench/main.ts', 'field-worker': 'workers/node/worker.ts' },
      output,
    },
  },
};

const BUILDS: Record<string, UserConfig> = { node, library, bench };
const slow = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig(({ mode }) => ({
  ...(BUILDS[mode] ?? app),
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          ...slow,
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: ['test/{cli,browser,shipping}/**'],
        },
      },
      {
        test: {
          name: 'cli',
          ...slow,
          include: ['test/cli/**/*.test.ts'],
          globalSetup: 'test/support/build-cli.ts',
        },
      },
      {
        test: {
          name: 'browser',
          ...slow,
          include: ['test/browser/**/*.test.ts'],
          globalSetup: ['test/support/serve-app.ts', 'test/support/build-cli.ts'],
          // Software WebGL takes every core.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          expect: { poll: { timeout: 60_000 } },
        },
      },
      {
        test: {
          name: 'shipping',
          testTimeout: 1_200_000,
          hookTimeout: 1_200_000,
          include: ['test/shipping/**/*.test.ts'],
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
}));
