import {
  Alert,
  Autocomplete,
  Button,
  Group,
  NativeSelect,
  Progress,
  SimpleGrid,
  Stack,
  Textarea,
  TextInput,
} from '@mantine/core';
import { proxy } from 'comlink';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { messageOf } from '../../../base/errors.ts';
import { today, usualPaper, type Paper } from '../../../report/options.ts';
import type { SiteInfo } from '../../../site/site.ts';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { edit, useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';
import { inWorker } from './in-worker.ts';

const PAPER_CHOICES = [
  { value: 'a4', label: 'A4' },
  { value: 'letter', label: 'US Letter' },
];

/** The cover's fields belong to the site, so they are saved with it and count in the hash. */
function store(info: SiteInfo): void {
  const given = Object.fromEntries(Object.entries(info).filter(([, text]) => text?.trim()));
  edit((draft) => {
    if (draft.info || Object.keys(given).length > 0) draft.info = given;
  });
}

export default function ReportForm(): ReactNode {
  return <Form key={useDocument((state) => state.opened)} />;
}

function Form(): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const [info, setInfo] = useState(site.info);
  const [paper, setPaper] = useState(usualPaper(units));
  const [date, setDate] = useState(today);
  const [progress, setProgress] = useState<number>();
  const [notice, setNotice] = useState<{ title: string; text: string }>();
  const job = useRef<AbortController>(undefined);
  const latest = useRef(info);
  const isWorking = progress !== undefined;

  // Closing the dialog loses nothing that was typed, unless another site has been dropped in meanwhile.
  useEffect(() => {
    const { opened } = useDocument.getState();
    return () => {
      job.current?.abort();
      if (useDocument.getState().opened === opened) store(latest.current);
    };
  }, []);

  const change = (key: keyof SiteInfo, text: string): void =>
    setInfo((latest.current = { ...info, [key]: text }));
  const field = (
    key: keyof SiteInfo,
  ): { value: string; onChange(event: { target: { value: string } }): void } => ({
    value: info[key] ?? '',
    onChange: ({ target }) => change(key, target.value),
  });

  async function create(): Promise<void> {
    const { signal } = (job.current = new AbortController());
    setNotice(undefined);
    setProgress(0);
    try {
      store(info);
      const { file } = useDocument.getState();
      const onProgress = proxy((share: number) => setProgress((last) => (last === undefined ? last : share)));
      const { pdf, warnings } = await inWorker(
        (jobs) => jobs.pdf(file, { units, paper, date }, onProgress),
        signal,
      );
      download(fileNameFrom(`${site.name} report`, 'pdf'), pdf, 'application/pdf');
      if (warnings.length === 0) closeDialog();
      else setNotice({ title: 'The report was saved, with a warning', text: warnings.join(' ') });
    } catch (error) {
      if (!signal.aborted) setNotice({ title: 'The report could not be made', text: messageOf(error) });
    } finally {
      setProgress(undefined);
    }
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!isWorking) void create();
      }}
    >
      <Stack gap="sm">
        <span className="note">
          These details go in the report and are saved with the site. Lengths are in{' '}
          {units === 'm' ? 'metres' : 'feet'}, as in the header.
        </span>
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
          <TextInput label="Site ID" data-autofocus {...field('id')} />
          <TextInput label="Structure" placeholder="Rooftop, monopole…" {...field('structureType')} />
          <TextInput label="Address" {...field('address')} />
          <Autocomplete
            label="Prepared for"
            size="xs"
            placeholder="An operator also gets its own levels"
            data={[...new Set(site.antennas.map(({ operator }) => operator))].filter(Boolean)}
            value={info.client ?? ''}
            onChange={(text) => change('client', text)}
          />
          <TextInput label="Prepared by" {...field('preparedBy')} />
          <TextInput label="Contact" placeholder="Printed on the signs" {...field('contact')} />
          <TextInput
            label="Date"
            type="date"
            max="9999-12-31"
            required
            withAsterisk={false}
            value={date}
            onChange={({ target }) => setDate(target.value)}
          />
          <NativeSelect
            label="Paper"
            size="xs"
            data={PAPER_CHOICES}
            value={paper}
            onChange={({ target }) => setPaper(target.value as Paper)}
          />
        </SimpleGrid>
        <Textarea label="Notes" size="xs" rows={3} {...field('notes')} />
        {notice && <Alert title={notice.title}>{notice.text}</Alert>}
        <Group justify="flex-end" wrap="nowrap">
          {isWorking && (
            <Progress aria-label="Making the report" value={5 + 95 * progress} animated flex={1} />
          )}
          <Button variant="default" onClick={() => (isWorking ? job.current?.abort() : closeDialog())}>
            {isWorking ? 'Cancel' : 'Close'}
          </Button>
          <Button type="submit" loading={isWorking}>
            Create PDF
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
