import { VitePWA } from 'vite-plugin-pwa';

const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** The web app manifest, and a service worker that keeps every file. The page decides when to update. */
export function offlineApp() {
  return VitePWA({
    injectRegister: false,
    manifest: {
      name: 'SPK Designer',
      short_name: 'SPK Designer',
      description: 'Design, build and sign Synology packages. Nothing is uploaded.',
      theme_color: '#3457d5',
      background_color: '#f5f6fa',
      icons: [192, 512].map((size) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
      })),
    },
    includeManifestIcons: false,
    workbox: {
      globPatterns: ['**/*'],
      maximumFileSizeToCacheInBytes: MAX_FILE_BYTES,
      // Every route is in the hash, so other paths on the same host are not ours to answer.
      navigateFallback: null,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  });
}
