import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

// The page. build/parts.js bundles what runs in Node.
export default defineConfig({
  root: `${import.meta.dirname}/renderer`,
  base: './',
  cacheDir: '../out/.vite',
  plugins: [vue()],
  server: { host: '127.0.0.1' },
  build: {
    outDir: '../out/renderer',
    emptyOutDir: true,
    // The content security policy allows no font as a data: address.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    license: { fileName: 'licences.json' },
  },
});
