import { Alert, Button, Group, SimpleGrid, Stack, Textarea, TextInput } from '@mantine/core';
import { IconArrowUp, IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { messageOf, within } from '../../../base/errors.ts';
import { USUAL_STATEMENT } from '../../../report/statement.ts';
import { REPORT_LIMITS, reportFields, type OwnContent } from '../../../site/schema/report.ts';
import { validate } from '../../../site/validate.ts';
import { pickFiles } from '../../core/ui/files.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { pictureFromFile } from './picture.ts';

interface Props {
  own: OwnContent;
  /** It is given the latest content, since pictures arrive some time after they were chosen. */
  onChange(next: (last: OwnContent) => Partial<OwnContent>): void;
}

export function PictureFields({ own: { logo, photos = [] }, onChange }: Props): ReactNode {
  const [refusals, setRefusals] = useState<string[]>([]);
  async function add(use: 'logo' | 'photo'): Promise<void> {
    const faults: string[] = [];
    for (const file of await pickFiles({ accept: 'image/*', multiple: use === 'photo' })) {
      try {
        const image = await pictureFromFile(file, use);
        onChange((last) => {
          const next = use === 'logo' ? { logo: image } : { photos: [...(last.photos ?? []), { image }] };
          within({ file: file.name }, () => validate(reportFields.report, next));
          return next;
        });
      } catch (error) {
        faults.push(messageOf(error));
      }
    }
    setRefusals(faults);
  }
  const setPhotos = (next: typeof photos): void => onChange(() => ({ photos: next }));

  return (
    <Stack gap="xs">
      <Group gap="xs">
        {logo && <img className="report-logo" src={logo} alt="Logo" />}
        <Button variant="default" size="xs" onClick={() => void add('logo')}>
          {logo ? 'Change logo…' : 'Add a logo…'}
        </Button>
        {logo && (
          <IconButton
            label="Remove logo"
            icon={IconTrash}
            onClick={() => onChange(() => ({ logo: undefined }))}
          />
        )}
        <Button variant="default" size="xs" onClick={() => void add('photo')}>
          Add photographs…
        </Button>
      </Group>
      {refusals.length > 0 && (
        <Alert title="Not added">
          {refusals.map((refusal) => (
            <div key={refusal}>{refusal}</div>
          ))}
        </Alert>
      )}
      {photos.map(({ image, caption = '' }, n) => (
        <Group key={n} gap="xs" wrap="nowrap">
          <img className="report-photo" src={image} alt={`Photograph ${n + 1}`} />
          <TextInput
            flex={1}
            aria-label={`Caption of photograph ${n + 1}`}
            placeholder="Caption"
            maxLength={REPORT_LIMITS.lineCharacters}
            value={caption}
            onChange={({ target }) => setPhotos(photos.with(n, { image, caption: target.value }))}
          />
          <IconButton
            label={`Move photograph ${n + 1} up`}
            icon={IconArrowUp}
            disabled={n === 0}
            onClick={() => setPhotos(photos.toSpliced(n - 1, 2, photos[n], photos[n - 1]))}
          />
          <IconButton
            label={`Remove photograph ${n + 1}`}
            icon={IconTrash}
            onClick={() => setPhotos(photos.toSpliced(n, 1))}
          />
        </Group>
      ))}
      <span className="note">
        Up to {REPORT_LIMITS.photos} photographs. Each is made smaller, and kept in the site without its
        camera and location data.
      </span>
    </Stack>
  );
}

export function TextFields({ own: { texts = [] }, onChange }: Props): ReactNode {
  const setTexts = (next: typeof texts): void => onChange(() => ({ texts: next }));
  return (
    <Stack gap="xs">
      {texts.map(({ title = '', text }, n) => (
        <Stack key={n} gap={4}>
          <Group gap="xs" wrap="nowrap">
            <TextInput
              flex={1}
              aria-label={`Title of section ${n + 1}`}
              placeholder="Title, such as Scope or Site visit"
              maxLength={REPORT_LIMITS.lineCharacters}
              value={title}
              onChange={({ target }) => setTexts(texts.with(n, { title: target.value, text }))}
            />
            <IconButton
              label={`Remove section ${n + 1}`}
              icon={IconTrash}
              onClick={() => setTexts(texts.toSpliced(n, 1))}
            />
          </Group>
          <Textarea
            size="xs"
            rows={4}
            aria-label={`Text of section ${n + 1}`}
            description={
              text.length >= REPORT_LIMITS.textCharacters &&
              `A section holds at most ${REPORT_LIMITS.textCharacters} characters. Put the rest in another.`
            }
            maxLength={REPORT_LIMITS.textCharacters}
            value={text}
            onChange={({ target }) => setTexts(texts.with(n, { title, text: target.value }))}
          />
        </Stack>
      ))}
      <Group gap="xs">
        <Button
          variant="default"
          size="xs"
          disabled={texts.length >= REPORT_LIMITS.texts}
          onClick={() => setTexts([...texts, { text: '' }])}
        >
          Add a section
        </Button>
        <span className="note">Plain text. Your sections follow the summary.</span>
      </Group>
    </Stack>
  );
}

export function CertificationFields({ own: { certification = {} }, onChange }: Props): ReactNode {
  const field = (
    key: keyof typeof certification,
    maxLength = REPORT_LIMITS.lineCharacters,
  ): { value: string; maxLength: number; onChange(event: { target: { value: string } }): void } => ({
    value: certification[key] ?? '',
    maxLength,
    onChange: ({ target }) => onChange(() => ({ certification: { ...certification, [key]: target.value } })),
  });
  return (
    <Stack gap="xs">
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="sm">
        <TextInput label="Qualification or licence" {...field('qualification')} />
        <TextInput label="Company" {...field('company')} />
        <TextInput label="Reviewer" {...field('reviewer')} />
      </SimpleGrid>
      <Textarea
        label="Statement"
        size="xs"
        rows={4}
        placeholder={USUAL_STATEMENT}
        {...field('statement', REPORT_LIMITS.statementCharacters)}
      />
      <span className="note">Signatures, dates and the stamp are left blank for you.</span>
    </Stack>
  );
}
