import { defineConfig, type Plugin, type Rollup, type UserConfig } from 'vite';
import { offlineWorker } from './scripts/offline-plugin.mjs';

/** Inline styles are allowed because the editor and the panels set them; no script ever is. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  // The public benchmarks, and only when the user asks for one.
  "connect-src 'self' https://raw.githubusercontent.com",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
  ],
};

/** Libraries carry directives and annotations meant for other tools. */
const onwarn: Rollup.WarningHandlerWithDefault = (warning, warn) => {
  const isNodeBranch = /highs\.mjs|@yowasp/.test(warning.message);
  if (!isNodeBranch && warning.code !== 'MODULE_LEVEL_DIRECTIVE' && warning.code !== 'INVALID_ANNOTATION')
    warn(warning);
};

const page: UserConfig = {
  base: './',
  plugins: [contentSecurityPolicy, offlineWorker],
  worker: { format: 'es', rollupOptions: { onwarn } },
  build: {
    outDir: 'dist/page',
    target: 'es2023',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    rollupOptions: { onwarn },
  },
};

/** Bundled, so that an installed copy needs only the packages that ship files of their own. */
const commandLine: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true, external: ['open', 'highs', '@yowasp/yosys'] },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rollupOptions: {
      input: { faultlens: 'src/cli/faultlens.ts', worker: 'workers/runtime/node.worker.ts' },
      onwarn,
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

export default defineConfig(({ mode }) => (mode === 'cli' ? commandLine : page));
