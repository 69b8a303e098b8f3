// Builds the web console into dist/console.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { catalogues, parsedMessages } from './scripts/message-plugins.js';

/** The server sends a packed copy to a browser that takes it. */
const packAssets: Plugin = {
  name: 'pack-assets',
  writeBundle({ dir }) {
    const folder = join(dir!, 'assets');
    for (const name of readdirSync(folder).filter((file) => /\.(js|css|json)$/.test(file))) {
      const path = join(folder, name);
      const bytes = readFileSync(path);
      writeFileSync(`${path}.gz`, gzipSync(bytes, { level: 9 }));
      // Brotli packs slowly, so it is kept for what a first visit waits for.
      if (/^(index|catalogue)-/.test(name)) writeFileSync(`${path}.br`, brotliCompressSync(bytes));
    }
  },
};

/** The service worker, with the list of files that it keeps, and the manifest. */
const installable = VitePWA({
  strategies: 'injectManifest',
  srcDir: '.',
  filename: 'service-worker.ts',
  // Only a worker's pages register it.
  injectRegister: false,
  injectManifest: {
    globPatterns: ['index.html', 'assets/*.{js,css,svg,json}'],
    // Workers never draw areas, and the pages keep the one catalogue that they use.
    globIgnores: ['assets/{kml,widen,catalogue}-*.js'],
    rollupFormat: 'iife',
  },
  includeManifestIcons: false,
  manifest: {
    name: 'fairsense',
    short_name: 'fairsense',
    description: 'Measure a city together, and share the gains fairly.',
    theme_color: '#10302e',
    background_color: '#f4f7f6',
    icons: ['any', 'maskable'].map((purpose) => ({
      src: '/assets/app-icon.png',
      sizes: '512x512',
      type: 'image/png',
      purpose,
    })),
  },
});

export default defineConfig({
  root: fileURLToPath(new URL('src/console', import.meta.url)),
  logLevel: 'warn',
  plugins: [parsedMessages, catalogues, packAssets, installable],
  build: {
    outDir: '../../dist/console',
    emptyOutDir: true,
    // The content security policy allows no `data:` URL.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      // Packing and parsing take a large share of a short build, which is no fault.
      checks: { bundlerTimings: false },
      output: {
        chunkFileNames: ({ facadeModuleId }) =>
          `assets/${facadeModuleId?.includes('.po?') ? 'catalogue-' : ''}[name]-[hash].js`,
      },
    },
    license: { fileName: 'assets/licenses.txt' },
  },
  // For `npx vite`, beside a running service.
  server: { proxy: { '/v1': 'http://127.0.0.1:3000' } },
});
