import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** `CHROME_PATH`, else the machine's Chrome or Chromium, else on Linux the one that npm installed. */
async function findChromium(): Promise<string> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((dir) => NAMES.map((name) => join(dir, name)));
  const found = process.env.CHROME_PATH ?? [...onPath, ...INSTALLED].find((path) => existsSync(path));
  if (found) return found;
  if (process.platform !== 'linux') throw new Error('No Chrome or Chromium found: set CHROME_PATH');
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/** Headless, with software WebGL. */
export async function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: await findChromium(),
    args: ['--use-gl=angle', '--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'],
  });
}
