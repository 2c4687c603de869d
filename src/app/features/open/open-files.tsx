import { Button, Group, List, Stack, Text } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import { baseNameOf } from '../../../formats/patterns/draft.ts';
import { embedFiles } from '../../../site/embed.ts';
import { MOST_SITE_BYTES, parseJson, restoreSiteFile } from '../../../site/parse.ts';
import type { SiteFile } from '../../../site/schema/site-file.ts';
import { closeDialog, showDialog } from '../../core/shell/dialog.tsx';
import { features } from '../../core/shell/features.ts';
import { takeFiles } from '../../core/shell/take-files.ts';
import { openSite } from '../../core/state/document.ts';
import { bytesOf, pickFiles } from '../../core/ui/files.ts';
import { countOf } from '../../core/ui/words.ts';

interface Waiting {
  file: SiteFile;
  fileName: string;
  /** Pattern files given so far. */
  given: File[];
}

/** A site that lacks pattern files, for as long as the dialog that names them is open. */
let waiting: Waiting | undefined;

const keyOf = (path: string): string => baseNameOf(path).normalize().toLowerCase();
const isSiteFile = ({ name }: File): boolean => /\.jsonc?$/i.test(name);

async function contentOf(file: File): Promise<Uint8Array> {
  if (file.size <= MOST_SITE_BYTES) return bytesOf(file);
  throw new InputError(`the file is larger than ${MOST_SITE_BYTES / 1e6} MB`, { file: file.name });
}

/** The pattern files that a site names and does not hold. */
function lackedBy({ antennas, files = {} }: SiteFile): string[] {
  const paths = antennas
    .flatMap(({ transmitters }) => transmitters)
    .flatMap(({ pattern }) => [pattern?.file ?? [], pattern?.verticalFile ?? []].flat());
  return [...new Set(paths)].filter((path) => !Object.hasOwn(files, path));
}

/** A browser gives no folders, so a guess between two such files could put the wrong pattern on an antenna. */
function refuseNamesakes({ file, fileName }: Waiting): void {
  const paths = new Map<string, string>();
  for (const path of lackedBy(file)) {
    const tidy = path.replaceAll('\\', '/').replace(/^\.\//, '').toLowerCase();
    const other = paths.get(keyOf(path)) ?? tidy;
    paths.set(keyOf(path), tidy);
    if (other === tidy) continue;
    const advice = `rename one, or open the site with "isofield ${fileName}"`;
    throw new InputError(`the pattern files "${other}" and "${path}" share a name: ${advice}`, {
      file: fileName,
    });
  }
}

function MissingFiles({ site, missing }: { site: Waiting; missing: string[] }): ReactNode {
  useEffect(() => {
    waiting = site;
    return () => (waiting = undefined);
  }, [site]);
  return (
    <Stack gap="sm">
      <Text>
        {site.fileName} needs {countOf(missing.length, 'more pattern file')}. Drop{' '}
        {missing.length > 1 ? 'them' : 'it'} here, or add {missing.length > 1 ? 'them' : 'it'} below. Your
        current site stays open until then.
      </Text>
      <List size="sm" mah={260} style={{ overflow: 'auto' }}>
        {missing.map((path) => (
          <List.Item key={path}>{path}</List.Item>
        ))}
      </List>
      <Group justify="end" gap="xs">
        <Button variant="default" onClick={closeDialog}>
          Cancel
        </Button>
        <Button onClick={() => pickFiles().then(takeFiles)}>Add pattern files…</Button>
      </Group>
    </Stack>
  );
}

/** Opens the site if its pattern files are all there, and otherwise asks for the rest. */
async function openOrAsk(site: Waiting): Promise<void> {
  refuseNamesakes(site);
  const file = await embedFiles(site.file, async (path) => {
    const found = site.given.findLast(({ name }) => keyOf(name) === keyOf(path));
    return found && contentOf(found);
  });
  const missing = lackedBy(file);
  if (missing.length > 0) {
    return showDialog({
      title: 'Pattern files needed',
      content: <MissingFiles site={site} missing={missing} />,
    });
  }
  openSite(file, 'file', site.fileName);
  closeDialog();
}

/** Takes a site with any of its pattern files, or more of them for a site that is waiting. */
export async function openFiles(files: File[]): Promise<boolean> {
  const [first, second] = files.filter(isSiteFile);
  if (second)
    throw new InputError(`open one site at a time: "${first.name}" and "${second.name}" are both JSON files`);
  if (first) {
    const data = parseJson(await contentOf(first), first.name);
    for (const feature of features) if (await feature.onJson?.(data, first)) return true;
    await openOrAsk({ file: restoreSiteFile(data, first.name), fileName: first.name, given: files });
  } else if (waiting) {
    await openOrAsk({ ...waiting, given: [...waiting.given, ...files] });
  } else {
    return false;
  }
  return true;
}
