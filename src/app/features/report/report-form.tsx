import './report.css';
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
import { useEffect, useState, type ReactNode } from 'react';
import { isAbort } from '../../../../workers/engine.ts';
import { messageOf } from '../../../base/errors.ts';
import { today, usualPaper, type Paper } from '../../../report/options.ts';
import type { OwnContent } from '../../../site/schema/report.ts';
import type { SiteInfo } from '../../../site/site.ts';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { useDocument } from '../../core/state/document.ts';
import { engine } from '../../core/state/engine.ts';
import { useView } from '../../core/state/view.ts';
import { download, fileNameFrom } from '../../core/ui/files.ts';
import { useDraft } from './draft.ts';
import { CertificationFields, PictureFields, TextFields } from './own-content.tsx';
import { run } from './run.ts';

const CHANNEL = 'report';

const PAPER_CHOICES = [
  { value: 'a4', label: 'A4' },
  { value: 'letter', label: 'US Letter' },
];

const cancel = (): void => engine.cancel(CHANNEL);

/** Closed at first, with a count of what it holds. */
const Fold = ({
  title,
  count,
  children,
}: {
  title: string;
  count?: number;
  children: ReactNode;
}): ReactNode => (
  <details className="more">
    <summary>{count ? `${title} (${count})` : title}</summary>
    {children}
  </details>
);

export default function ReportForm(): ReactNode {
  return <Form key={useDocument((state) => state.opened)} />;
}

function Form(): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const { draft, change, save } = useDraft();
  const { info, report: own } = draft;
  const [paper, setPaper] = useState(usualPaper(site.standard, units));
  const [date, setDate] = useState(today);
  const [progress, setProgress] = useState<number>();
  const [notice, setNotice] = useState<{ title: string; text: string }>();
  const isWorking = progress !== undefined;
  useEffect(() => cancel, []);

  const setInfo = (key: keyof SiteInfo, text: string): void =>
    change((last) => ({ ...last, info: { ...last.info, [key]: text } }));
  const setOwn = (next: (last: OwnContent) => Partial<OwnContent>): void =>
    change((last) => ({ ...last, report: { ...last.report, ...next(last.report) } }));
  const field = (
    key: keyof SiteInfo,
  ): { value: string; onChange(event: { target: { value: string } }): void } => ({
    value: info[key] ?? '',
    onChange: ({ target }) => setInfo(key, target.value),
  });

  async function create(): Promise<void> {
    setNotice(undefined);
    setProgress(0);
    try {
      save();
      const { file } = useDocument.getState();
      const onProgress = (share: number): void => setProgress((last) => (last === undefined ? last : share));
      const { bytes, warnings } = await run('pdf', [file, { units, paper, date }, onProgress], {
        channel: CHANNEL,
      });
      download(fileNameFrom(`${site.name} report`, 'pdf'), bytes, 'application/pdf');
      if (warnings.length === 0) closeDialog();
      else setNotice({ title: 'The report was saved, with a warning', text: warnings.join(' ') });
    } catch (error) {
      if (!isAbort(error)) setNotice({ title: 'The report could not be made', text: messageOf(error) });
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
            placeholder="An operator also gets its own map"
            data={[...new Set(site.antennas.map(({ operator }) => operator))].filter(Boolean)}
            value={info.client ?? ''}
            onChange={(text) => setInfo('client', text)}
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
        <Textarea label="Notes" size="xs" rows={2} {...field('notes')} />
        <Fold title="Logo and photographs" count={(own.photos?.length ?? 0) + (own.logo ? 1 : 0)}>
          <PictureFields own={own} onChange={setOwn} />
        </Fold>
        <Fold title="Your own sections" count={own.texts?.length}>
          <TextFields own={own} onChange={setOwn} />
        </Fold>
        <Fold title="Certification">
          <CertificationFields own={own} onChange={setOwn} />
        </Fold>
        {notice && <Alert title={notice.title}>{notice.text}</Alert>}
        <Group justify="flex-end" wrap="nowrap">
          {isWorking && (
            <Progress aria-label="Making the report" value={5 + 95 * progress} animated flex={1} />
          )}
          <Button variant="default" onClick={() => (isWorking ? cancel() : closeDialog())}>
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
