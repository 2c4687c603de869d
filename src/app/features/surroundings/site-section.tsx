import './surroundings.css';
import { Button, Group, NativeSelect } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import { hasAssumedHeight } from '../../../geo/imported.ts';
import { withoutSurroundings } from '../../../geo/surroundings/edit.ts';
import { labelOf } from '../../../geo/surroundings/neighbour.ts';
import { doubtsAboutSurroundings, summaryOf } from '../../../geo/surroundings/summary.ts';
import { distanceBetween } from '../../../geometry/region.ts';
import type { Surroundings } from '../../../site/schema/position.ts';
import { metresFromText } from '../../../units/parse.ts';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';
import { IconButton } from '../../core/ui/icon-button.tsx';
import { LengthField, QuantityField } from '../../core/ui/quantity-field.tsx';
import { Section } from '../../core/ui/section.tsx';
import { textOfLength } from '../../core/ui/typed-text.ts';
import { countOf } from '../../core/ui/words.ts';
import { adjust, changeSurroundings, useJustImported } from './changes.ts';
import HeightsSection from './heights-section.tsx';
import { OriginField } from './origin-field.tsx';
import { startSliding } from './slide-tool.tsx';
import { heightsText } from './words.ts';

/** Any other building becomes the host from its own fields. */
const NEAREST_LISTED = 12;

const openImport = async (): Promise<void> => (await import('./open.tsx')).openImport();

export default function SiteSection(): ReactNode {
  const { surroundings, structures } = useDocument((state) => state.site);
  const action = surroundings ? (
    <IconButton
      label="Remove the imported buildings"
      icon={IconTrash}
      onClick={() => changeSurroundings(withoutSurroundings)}
    />
  ) : (
    <Button variant="default" onClick={openImport}>
      Import buildings…
    </Button>
  );
  return (
    <>
      <Section title="Position and neighbours" aside={action}>
        <OriginField />
        {surroundings && <ImportFields record={surroundings} />}
      </Section>
      {structures.some(hasAssumedHeight) && <HeightsSection />}
    </>
  );
}

function ImportFields({ record }: { record: Surroundings }): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const [summary, doubts] = useMemo(() => [summaryOf(site), doubtsAboutSurroundings(site)], [site]);
  const { buildings, shift = [0, 0], host, elevation, assumedHeight, commonHeight } = record;
  const [x, y] = site.antennas[0]?.position ?? [0, 0];
  const hosts = buildings
    .filter(({ id }) => !summary.deleted.includes(id))
    .toSorted((a, b) => distanceBetween(a.centre, [x, y]) - distanceBetween(b.centre, [x, y]))
    .filter(({ id }, rank) => rank < NEAREST_LISTED || id === summary.host);
  const automatic =
    host === undefined && summary.host !== undefined ? `Under the antennas: ${summary.host}` : 'Automatic';
  const lead = useRef<HTMLParagraphElement>(null);
  const isJustImported = useJustImported();
  useEffect(() => {
    if (isJustImported) lead.current?.closest('section')?.scrollIntoView();
    useJustImported.setState(false);
  }, [isJustImported]);
  return (
    <>
      <p className="note" ref={lead}>
        {countOf(summary.buildings, 'building')} from {record.file ?? 'a file'}. {heightsText(summary)}
        {summary.setAside.length > 0 && ` Your own building stands for ${summary.setAside.join(', ')}.`}
      </p>
      <div className="fields pairs">
        {(['Slid east', 'Slid north'] as const).map((label, axis) => (
          <LengthField
            key={label}
            label={label}
            step={units === 'm' ? 0.5 : 1}
            metres={shift[axis]}
            onCommit={(metres) => adjust({ shift: axis === 0 ? [metres, shift[1]] : [shift[0], metres] })}
          />
        ))}
        <LengthField
          className="whole"
          label="Height assumed where the file has none"
          step={units === 'm' ? 1 : 5}
          metres={assumedHeight ?? commonHeight}
          onCommit={(metres) => {
            if (metres <= 0) throw new InputError('must be above zero');
            adjust({ assumedHeight: metres });
          }}
        />
        <NativeSelect
          className="whole"
          label="Host building"
          data={[
            { value: '', label: automatic },
            ...hosts.map((each) => ({ value: each.id, label: labelOf(each) })),
          ]}
          value={host ?? ''}
          onChange={({ currentTarget }) => adjust({ host: currentTarget.value || undefined })}
        />
        {buildings.some(({ groundLevel, topLevel }) => (groundLevel ?? topLevel) !== undefined) && (
          <QuantityField
            className="whole"
            label="Level of z = 0 above the file's datum"
            placeholder="From the host's ground"
            unit={units}
            value={elevation === undefined ? '' : textOfLength(elevation, units)}
            onCommit={(text) => adjust({ elevation: text ? metresFromText(text) : undefined })}
          />
        )}
        <QuantityField
          className="whole"
          label="Data credit"
          placeholder="As its licence asks"
          value={record.attribution}
          onCommit={(text) => adjust({ attribution: text || undefined })}
        />
      </div>
      {doubts.length > 0 && (
        <ul className="warnings note">
          {doubts.map(({ message }) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      )}
      <Group gap="xs" grow>
        <Button variant="default" onClick={startSliding}>
          Slide into line
        </Button>
        <Button variant="default" onClick={openImport}>
          Import again…
        </Button>
      </Group>
    </>
  );
}
