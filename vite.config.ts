import react from '@vitejs/plugin-react';
import type { UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';

const app: UserConfig = {
  // Relative, so that the app works under any path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', target: 'es2023', chunkSizeWarningLimit: 2500 },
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
      input: { cli: 'src/cli/main.ts', 'field-worker': 'workers/node/worker.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

const slow = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig(({ mode }) => ({
  ...(mode === 'node' ? node : app),
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          ...slow,
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: ['test/{cli,browser}/**'],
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
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
}));
