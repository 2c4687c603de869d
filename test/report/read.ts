import { readFileSync } from 'node:fs';
import { reportOf } from '../../src/report/report.ts';
import { pagesOf, textOf } from './pdf.ts';

export const scene = (name) => JSON.parse(readFileSync(`scenes/${name}.json`, 'utf8'));

export async function read(file, options = {}) {
  const report = await reportOf(file, { date: '2025-03-31', ...options });
  const pages = await pagesOf(report.pdf);
  return { ...report, pages, text: textOf(pages), source: Buffer.from(report.pdf).toString('latin1') };
}

/** Text outside the margins or over other text, text that cannot be printed, and pages with next to nothing on them. */
export function layoutFaults(pages) {
  return pages.flatMap(({ width, height, pieces, text }, n) => {
    const faults = pieces.length < 9 ? ['nearly empty'] : [];
    faults.push(...(text.match(/undefined|NaN|Infinity|\[object|\0|\uFFFD/g) ?? []));
    pieces.forEach((a, i) => {
      if (a.x < 46 || a.x + a.width > width - 46 || a.y < 20 || a.y > height - 30)
        faults.push(`"${a.text}" is outside`);
      for (const b of pieces.slice(0, i)) {
        const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
        if (across > 1 && Math.abs(a.y - b.y) < 0.8 * Math.min(a.height, b.height))
          faults.push(`"${a.text}" is over "${b.text}"`);
      }
    });
    return faults.map((fault) => `page ${n + 1}: ${fault}`);
  });
}
