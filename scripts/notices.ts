// Writes THIRD-PARTY-NOTICES.md beside a build. Vite's own `build.license` sees neither the workers' bundles nor
// what is already inside a package's prebuilt file.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^(.*\/node_modules\/(?:@[^/]+\/)?[^/.][^/]*)\//;
const LICENCE_FILE = /^(?:licen[cs]e|copying|notice)/i;

const installed = (...names: string[]): string[] => names.map((name) => `node_modules/${name}`);

/** pdfmake's browser file is itself a bundle, and its source map says of what. */
function packagesInsidePdfmake(): string[] {
  const { sources } = JSON.parse(readFileSync('node_modules/pdfmake/build/pdfmake.js.map', 'utf8'));
  return (sources as string[]).flatMap(
    (source) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? [],
  );
}

/** The folders of the packages whose code a module brings in. */
function packagesOf(id: string): string[] {
  // The kernel is compiled with AssemblyScript's standard library.
  if (id.endsWith('workers/kernel/binary.ts')) return installed('assemblyscript');
  const folder = PACKAGE_FOLDER.exec(id)?.[1];
  if (folder === undefined) return [];
  return id.endsWith('/build/pdfmake.js') ? [folder, ...installed(...packagesInsidePdfmake())] : [folder];
}

function noticeOf(folder: string): string {
  if (!existsSync(join(folder, 'package.json'))) {
    const name = folder.replace(/^node_modules\//, '');
    return `## ${name}\n\nPart of pdfmake's browser file. Its notice is in the npm package "${name}".`;
  }
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  const credit = `The package holds no licence file. Its author is ${author?.name ?? author ?? 'not named'}.`;
  const heading = `## ${name} ${version}${typeof license === 'string' ? ` (${license})` : ''}`;
  return [heading, ...(texts.length > 0 ? texts : [credit])].join('\n\n');
}

/** The copyright line is the one in the font's own name table. */
const robotoNotice = (): string =>
  [
    '## Roboto (OFL-1.1)',
    'Copyright 2011 The Roboto Project Authors (https://github.com/googlefonts/roboto-classic)',
    readFileSync('scripts/licences/OFL-1.1.txt', 'utf8').trim(),
  ].join('\n\n');

/**
 * `collect` goes in a build's worker plugins, and `write` in its own.
 * `alsoShipped` names packages whose code reaches the output by another way than the bundler.
 */
export function notices(alsoShipped: string[] = []): { collect: () => Plugin; write: Plugin } {
  const ids = new Set<string>();
  const note = (bundle: Record<string, { type: string; moduleIds?: string[] }>): void => {
    for (const id of Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds))
      if (!id.startsWith('\0')) ids.add(id.replaceAll('\\', '/'));
  };
  return {
    collect: () => ({ name: 'collect-notices', generateBundle: (_options, bundle) => note(bundle) }),
    write: {
      name: 'write-notices',
      generateBundle(_options, bundle) {
        note(bundle);
        const folders = new Set([...[...ids].flatMap(packagesOf), ...installed(...alsoShipped)]);
        const sections = new Set([...folders].map(noticeOf));
        if ([...ids].some((id) => id.endsWith('/vfs_fonts.js'))) sections.add(robotoNotice());
        const opening = `# Notices\n\nIsofield's licence, then those of what this build bundles.`;
        const source = [opening, readFileSync('LICENSE', 'utf8').trim(), ...[...sections].sort()].join(
          '\n\n',
        );
        this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.md', source: `${source}\n` });
      },
    },
  };
}
