import { InputError } from '../../../base/errors.ts';
import { base64FromBytes, bytesFromBase64 } from '../../../formats/base64.ts';
import { embedFiles, filesOf } from '../../../site/embed.ts';
import { parseSiteFile } from '../../../site/parse.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';

const LINK_VERSION = 1;
const PLACE = { file: 'the link' };

/** Every browser takes this much. It also bounds what a link can unpack to, at about 25 MB. */
export const MOST_LINK_CHARACTERS = 32_000;

async function through(bytes: Uint8Array | string, stream: GenericTransformStream): Promise<Uint8Array> {
  const piped = new Blob([bytes as BlobPart]).stream().pipeThrough(stream);
  return new Uint8Array(await new Response(piped).arrayBuffer());
}

/** `#site=1.` and then the site's JSON as zlib, whose checksum catches a damaged link, in base64url. */
async function fragmentFrom(file: SiteFile): Promise<string> {
  const base64 = base64FromBytes(await through(JSON.stringify(file), new CompressionStream('deflate')));
  return `#site=${LINK_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export interface Link {
  /** Absent when the site is too large. */
  fragment?: string;
  characters: number;
  /** The names of the pictures that did not fit. */
  leftOut: string[];
}

const withoutReportPictures = ({ report, ...file }: SiteFile): SiteFile => ({
  ...file,
  report: report && { ...report, logo: undefined, photos: undefined },
});

/** Leaves out pattern files that nothing uses, and pictures if need be: neither changes a result. */
export async function linkFrom(whole: SiteFile): Promise<Link> {
  const held = new Map(filesOf(whole).map(({ name, bytes }) => [name, bytes]));
  let file = await embedFiles({ ...whole, files: {} }, async (path) => held.get(path));
  let fragment = await fragmentFrom(file);
  const leftOut: string[] = [];
  const shorten = async (name: string, shorter: SiteFile): Promise<void> => {
    if (fragment.length <= MOST_LINK_CHARACTERS) return;
    leftOut.push(name);
    fragment = await fragmentFrom((file = shorter));
  };
  if (file.report?.logo || file.report?.photos?.length)
    await shorten('the report’s pictures', withoutReportPictures(file));
  if (file.plan) await shorten('the roof plan', { ...file, plan: undefined });
  const characters = fragment.length;
  return { fragment: characters > MOST_LINK_CHARACTERS ? undefined : fragment, characters, leftOut };
}

export async function siteFileFromFragment(fragment: string): Promise<SiteFile> {
  const [, version, data = ''] = /^#site=(\d+)\.([\w-]*)/.exec(fragment) ?? [];
  if (Number(version) > LINK_VERSION) throw new InputError('it was made by a newer Isofield', PLACE);
  if (data.length > MOST_LINK_CHARACTERS)
    throw new InputError(`it is longer than ${MOST_LINK_CHARACTERS} characters`, PLACE);
  let json: Uint8Array;
  try {
    const bytes = bytesFromBase64(data.replaceAll('-', '+').replaceAll('_', '/'));
    json = await through(bytes, new DecompressionStream('deflate'));
    if (json.length === 0) throw new Error('empty');
  } catch {
    throw new InputError('it is cut short or damaged. Ask for it again, or for the site as a file', PLACE);
  }
  return parseSiteFile(json, PLACE.file);
}
