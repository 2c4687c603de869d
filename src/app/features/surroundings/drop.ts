import { unzipSync, zipSync } from 'fflate';
import { within } from '../../../base/errors.ts';
import { checkFileSize } from '../../../formats/limits.ts';
import { isZip, type NamedFile } from '../../../formats/zip.ts';
import { formatOf, HEAD_BYTES } from '../../../geo/buildings/recognise.ts';
import { bytesOf } from '../../core/ui/files.ts';

/** These endings say what a file is meant to be, so that a damaged one gets this import's message. */
const OURS = /\.(geojson\w*|city\.?jsonl?|osm|km[lz]|shp)$/i;
const SHAPEFILE_PART = /\.(shp|dbf|prj|cpg)$/i;

function namesIn(zip: Uint8Array): string[] {
  const names: string[] = [];
  try {
    unzipSync(zip, { filter: ({ name }) => names.push(name) < 0 });
  } catch {
    // Whoever takes it will say that it is damaged.
  }
  return names;
}

async function holdsBuildings(file: File): Promise<boolean> {
  if (OURS.test(file.name)) return true;
  const head = await bytesOf(file.slice(0, HEAD_BYTES));
  if (!isZip(head)) return formatOf(head) !== undefined;
  return namesIn(await contentOf(file)).some((name) => OURS.test(name));
}

function contentOf(file: File): Promise<Uint8Array> {
  within({ file: file.name }, () => checkFileSize({ length: file.size }));
  return bytesOf(file);
}

/** The parts of a shapefile, dropped loose, are zipped. */
async function sourceFrom(file: File, beside: File[]): Promise<NamedFile> {
  if (!/\.shp$/i.test(file.name)) return { name: file.name, bytes: await contentOf(file) };
  const parts = beside.filter(({ name }) => SHAPEFILE_PART.test(name));
  const entries = await Promise.all(parts.map(async (part) => [part.name, await contentOf(part)] as const));
  return { name: file.name, bytes: zipSync(Object.fromEntries(entries), { level: 0 }) };
}

export async function takeBuildings(files: File[]): Promise<boolean> {
  for (const file of files) {
    if (!(await holdsBuildings(file))) continue;
    (await import('./open.tsx')).openImport(await sourceFrom(file, files));
    return true;
  }
  return false;
}
