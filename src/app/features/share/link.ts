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
  lacksPlan: boolean;
}

/** Leaves out pattern files that nothing uses, and the roof plan if need be: neither changes a result. */
export async function linkFrom(whole: SiteFile): Promise<Link> {
  const held = new Map(filesOf(whole).map(({ name, bytes }) => [name, bytes]));
  const { plan, ...used } = await embedFiles({ ...whole, files: {} }, async (path) => held.get(path));
  let fragment = await fragmentFrom({ ...used, plan });
  const lacksPlan = plan !== undefined && fragment.length > MOST_LINK_CHARACTERS;
  if (lacksPlan) fragment = await fragmentFrom(used);
  const characters = fragment.length;
  return { fragment: characters > MOST_LINK_CHARACTERS ? undefined : fragment, characters, lacksPlan };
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
