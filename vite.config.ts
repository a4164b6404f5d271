import react from '@vitejs/plugin-react';
import { chmod } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { commandLineEntries } from './src/tooling/command-line-entries.ts';
import { contentSecurityPolicy } from './src/tooling/content-security-policy.ts';
import { offlineApp } from './src/tooling/offline-app.ts';
import { quietBuild } from './src/tooling/quiet-build.ts';
import { siteDocuments } from './src/tooling/site-documents.ts';
import { shellStubs } from './src/tooling/shell-stubs.ts';

const fromRoot = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const site: ViteUserConfig = {
  root: fromRoot('src/app'),
  publicDir: fromRoot('public'),
  // Relative URLs let the site live under any sub-path.
  base: './',
  plugins: [react(), contentSecurityPolicy(), siteDocuments(fromRoot('.')), offlineApp()],
  worker: { format: 'es', plugins: () => [shellStubs()] },
  build: { outDir: fromRoot('dist/site'), emptyOutDir: true, reportCompressedSize: false },
};

// Each src/cli/**/*.worker.ts becomes dist/cli/<name>.worker.js, beside main.js.
const commandLine: ViteUserConfig = {
  publicDir: false,
  plugins: [
    shellStubs(),
    { name: 'executable', writeBundle: () => chmod(fromRoot('dist/cli/main.js'), 0o755) },
  ],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: fromRoot('dist/cli'),
    emptyOutDir: true,
    rolldownOptions: {
      input: commandLineEntries(fromRoot('src/cli')),
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
        postBanner: ({ name }) => (name === 'main' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
};

const unitTests: ViteUserConfig = {
  test: {
    maxWorkers: '100%',
    include: ['src/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};

export default defineConfig(({ mode, command }) => ({
  ...(command === 'build' && quietBuild()),
  ...({ cli: commandLine, test: unitTests }[mode] ?? site),
}));
