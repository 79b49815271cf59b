import { defineConfig, type Plugin, type Rollup, type UserConfig } from 'vite';
import { bytecode } from './scripts/bytecode-plugin.mjs';
import { declarations } from './scripts/declarations-plugin.mjs';
import { fewChunks } from './scripts/few-chunks.mjs';
import { notices } from './scripts/notices-plugin.mjs';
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

/** Each run of Vite makes one build, so the builds can share this. */
const licences = notices();

const page: UserConfig = {
  base: './',
  plugins: [contentSecurityPolicy, licences.write, offlineWorker],
  // Both find their WebAssembly beside their own files, so the development server must leave them where they are.
  optimizeDeps: { exclude: ['@yowasp/yosys', 'highs'] },
  worker: { format: 'es', plugins: () => [licences.collect()], rollupOptions: { onwarn } },
  build: {
    outDir: 'dist/page',
    target: 'es2023',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    rollupOptions: { onwarn },
  },
};

/** Importing these takes Node 10 ms. Commander needs child processes only for subcommands that are programs of their own. */
const STAND_INS: Record<string, string> = {
  'node:process': 'globalThis.process',
  'node:child_process': '{}',
};
const lighterCommander: Plugin = {
  name: 'lighter-commander',
  enforce: 'pre',
  transform: (code, id) =>
    id.includes('/node_modules/commander/')
      ? code.replace(/require\('([\w:]+)'\)/g, (call, name: string) => STAND_INS[name] ?? call)
      : null,
};

/** Bundled, so that an installed copy needs only the packages that ship files of their own. */
const commandLine: UserConfig = {
  publicDir: false,
  plugins: [lighterCommander, licences.write, bytecode],
  ssr: { noExternal: true, external: ['open', 'highs', '@yowasp/yosys'] },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rollupOptions: {
      input: {
        faultlens: 'src/cli/launch/command.ts',
        worker: 'src/cli/launch/worker.ts',
        chunks: 'src/cli/launch/chunks.ts',
        'faultlens-program': 'src/cli/faultlens.ts',
        endpoint: 'workers/runtime/node.worker.ts',
      },
      onwarn,
      output: {
        format: 'cjs',
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
        manualChunks: fewChunks({
          atpg: 'src/cli/commands/atpg.ts',
          grade: 'src/cli/commands/grade.ts',
          worker: 'workers/runtime/node.worker.ts',
          attacks: 'workers/work/generation-tasks.ts',
        }),
      },
    },
  },
};

/** One build for Node and for bundlers, so it may use nothing of Node's or of a page's. */
const library: UserConfig = {
  publicDir: false,
  plugins: [declarations, licences.write],
  build: {
    outDir: 'dist/library',
    target: 'es2023',
    minify: false,
    reportCompressedSize: false,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' },
    rollupOptions: { external: ['highs', '@yowasp/yosys'], onwarn },
  },
};

const BUILDS: Record<string, UserConfig> = { cli: commandLine, library };

export default defineConfig(({ mode }) => BUILDS[mode] ?? page);
