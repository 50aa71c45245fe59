import type { MetadataRoute } from 'next';
import { english } from '@/project/english';

export const dynamic = 'force-static';

/** Its addresses are relative, so they hold under any sub-path. */
export default function manifest(): MetadataRoute.Manifest {
  return {
    name: english.say('editor.brand'),
    description: english.say('editor.description'),
    start_url: './',
    scope: './',
    display: 'standalone',
    background_color: '#ffffff',
    theme_color: '#1a1f26',
    icons: [
      { src: 'icons/192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icons/512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icons/maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  };
}
