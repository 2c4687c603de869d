export { otherReadingsAt } from './other-limits.ts';
export { paint } from './paint/paint.ts';
