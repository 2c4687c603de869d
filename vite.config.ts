import { availableParallelism } from 'node:os';
import react from '@vitejs/plugin-react';
import type { UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { notices } from './scripts/notices.ts';

// The service worker is built apart, from these.
const appNotices = notices(['core', 'precaching', 'routing', 'strategies'].map((part) => `workbox-${part}`));
const libraryNotices = notices();

/** Clipper does not declare itself free of side effects, so its unused parts would be in the first load. */
const treeshake = { moduleSideEffects: [{ test: /clipper2-ts/, sideEffects: false }] };

const app: UserConfig = {
  // Relative, so that the app works under any path.
  base: './',
  plugins: [
    react(),
    appNotices.write,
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
  worker: {
    format: 'es',
    plugins: () => [appNotices.collect()],
    rolldownOptions: { treeshake, output: { topLevelVar: false } },
  },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    chunkSizeWarningLimit: 2500,
    rolldownOptions: { treeshake },
  },
};

// V8 folds a constant into the zone search's loops only if it is a `const` of the same file.
const output = {
  chunkFileNames: '[name]-[hash].js',
  topLevelVar: false,
  codeSplitting: { groups: [{ name: 'mesher', test: /src[\\/]field[\\/]zones[\\/](?!obj)/ }] },
};

/** The command, its worker and the library. Bundled, because mathjs alone takes most of a second to import. */
const node: UserConfig = {
  plugins: [notices().write],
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
  plugins: [libraryNotices.write],
  worker: { plugins: () => [libraryNotices.collect()] },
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
const patient = { testTimeout: 300_000, hookTimeout: 300_000 };
/** Vitest keeps a core for itself, which on two cores leaves half the machine idle. */
const maxWorkers = Math.max(2, availableParallelism() - 1);

/** Any test file whose name does not end in `.slow.test.ts`. */
const NOT_SLOW = '**/!(*.slow).test.ts';
/** The one browser test in `npm test`. */
const JOURNEY = 'test/browser/journey.test.ts';

/**
 * A project's test files. `--mode quick` (`npm test`) takes its quick ones, and `--mode slow` (`npm run test:slow`) the
 * rest. With neither, it has them all, so that any file can be run by name.
 */
function filesOf(
  mode: string,
  folder: string,
  quick: string[],
  elsewhere: string[] = [],
): { include: string[]; exclude: string[] } {
  const all = `${folder}/**/*.test.ts`;
  if (mode === 'quick') return { include: quick, exclude: elsewhere };
  if (mode === 'slow') return { include: [all], exclude: [...quick, ...elsewhere] };
  return { include: [all], exclude: elsewhere };
}

export default defineConfig(({ mode }) => ({
  ...(BUILDS[mode] ?? app),
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          ...patient,
          maxWorkers,
          isolate: false,
          ...filesOf(mode, 'test', [`test/${NOT_SLOW}`], ['test/{cli,browser,shipping}/**']),
        },
      },
      {
        test: {
          name: 'cli',
          ...patient,
          maxWorkers,
          ...filesOf(mode, 'test/cli', [`test/cli/${NOT_SLOW}`]),
          globalSetup: 'test/support/build-cli.ts',
        },
      },
      {
        test: {
          name: 'browser',
          ...patient,
          ...filesOf(mode, 'test/browser', [JOURNEY]),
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
          ...filesOf(mode, 'test/shipping', []),
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
}));
