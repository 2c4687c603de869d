import type { Feature } from '../shell/features.ts';
import { openExample } from './examples.ts';

export default {
  order: 0,
  firstSite: [{ order: 100, open: () => openExample('rooftop').then(() => true) }],
} satisfies Feature;
