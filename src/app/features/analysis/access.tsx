import { Button, Group, SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { placeTitle } from '../../../analysis/wording.ts';
import { keyOf, type PlaceName } from '../../../places/place.ts';
import { ACCESSES, type Access, type Site } from '../../../site/site.ts';
import { apply, attemptChange } from '../../core/edit/commands.ts';
import { useDocument } from '../../core/state/document.ts';
import { setOptional } from '../../core/state/drafts.ts';
import { entriesOf, indexOfItem, type Item } from '../../core/state/items.ts';
import { Section } from '../../core/ui/section.tsx';
import { useNamer } from './use-namer.ts';

const LABELS: Record<Access, string> = { public: 'Anyone', occupational: 'Trained workers', none: 'No one' };
const LISTS = {
  area: 'areas',
  point: 'points',
  route: 'routes',
  inside: 'structures',
  roof: 'structures',
} as const;

/** What in the site a place comes from. The open ground comes from nothing. */
export function itemOf({ id, kind, within }: PlaceName): Item | undefined {
  if (within !== undefined) return { list: 'barriers', id };
  return kind === 'ground' ? undefined : { list: LISTS[kind], id };
}

/** What is drawn for people to be on cannot be closed, but only deleted. A barrier never lets in the public. */
function choicesFor({ kind, within }: PlaceName): Access[] {
  if (within !== undefined) return ['occupational', 'none'];
  return ACCESSES.filter((access) => access !== 'none' || ['inside', 'roof', 'ground'].includes(kind));
}

type Accesses = Partial<Record<'access' | 'roofAccess', Access>>;

const fieldOf = ({ kind, within }: PlaceName): keyof Accesses =>
  kind === 'roof' && within === undefined ? 'roofAccess' : 'access';

/** Undefined leaves it to the usual rule. */
function setAccess(place: PlaceName, access: Access | undefined): void {
  const item = itemOf(place);
  apply((draft, site) => {
    if (!item) return setOptional(draft, 'groundAccess', access);
    setOptional(draft[item.list]![indexOfItem(site, item)] as Accesses, fieldOf(place), access);
  });
}

function statedAccessOf(site: Site, place: PlaceName): Access | undefined {
  const item = itemOf(place);
  if (!item) return site.groundAccess;
  const entry: (Accesses & { id: string }) | undefined = entriesOf(site, item.list)[indexOfItem(site, item)];
  return entry?.[fieldOf(place)];
}

/** `judgedAs` is the access that the verdict took, which an unlocked entrance can make wider than the one stated. */
export function AccessChoice({ place, judgedAs }: { place: PlaceName; judgedAs: Access }): ReactNode {
  const stated = useDocument(({ site }) => statedAccessOf(site, place)) ?? judgedAs;
  return (
    <div>
      <p className="note">Who can be here?</p>
      <SegmentedControl
        aria-label={`Who can be at ${placeTitle(place)}`}
        fullWidth
        data={choicesFor(place).map((value) => ({ value, label: LABELS[value] }))}
        value={stated}
        onChange={(access) => attemptChange(() => setAccess(place, access as Access))}
      />
      {stated !== 'public' && judgedAs === 'public' && (
        <p className="note">It is judged as public all the same, because nothing keeps the public out.</p>
      )}
    </div>
  );
}

/** The places that the site marks as closed to everyone. They get no verdict, so the list of places leaves them out. */
export const closedPlacesOf = ({ structures, groundAccess }: Site): PlaceName[] => [
  ...structures.flatMap(({ id, kind, access, roofAccess }): PlaceName[] => [
    ...(kind === 'building' && access === 'none' ? [{ id, kind: 'inside' as const }] : []),
    ...(roofAccess === 'none' ? [{ id, kind: 'roof' as const }] : []),
  ]),
  ...(groundAccess === 'none' ? [{ id: 'ground', kind: 'ground' as const }] : []),
];

export function ClosedPlaces(): ReactNode {
  const closed = closedPlacesOf(useDocument((state) => state.site));
  const named = useNamer();
  return (
    closed.length > 0 && (
      <Section title="Closed, and so not judged">
        {closed.map((place) => (
          <Group key={keyOf(place)} gap="xs" wrap="nowrap" justify="space-between">
            <span className="finding">{placeTitle(named(place))}</span>
            <Button
              size="compact-xs"
              variant="default"
              flex="none"
              aria-label={`Judge ${placeTitle(named(place))} again`}
              onClick={() => attemptChange(() => setAccess(place, undefined))}
            >
              Judge it again
            </Button>
          </Group>
        ))}
      </Section>
    )
  );
}
