import type { Content } from 'pdfmake/interfaces';
import type { BarrierFinding } from '../../analysis/controls/findings.ts';
import type { Unresolved } from '../../analysis/controls/mitigation.ts';
import { measuresOf, outcomeLine, remedyLine } from '../../analysis/controls/wording.ts';
import { formatM2, formatSpot, levelLine, placeLabel, placeTitle } from '../../analysis/wording.ts';
import { listed } from '../../formats/listed.ts';
import { formatLength, formatSafeDistance } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import {
  barrierDetail,
  datumFor,
  measuresPlan,
  MOST_POSTS,
  postName,
  postsOf,
} from '../drawing/barrier-plan.ts';
import { isAtLevel } from '../drawing/parts.ts';
import { signFaces } from '../drawing/sign-faces.ts';
import { isOver, wholeFloorsOf } from '../findings/floors.ts';
import { heading, list, note, panel, paragraph, under, type Section } from '../page/blocks.ts';
import { DOUBT } from '../page/style.ts';
import { facts, table } from '../page/table.ts';
import { capitalised, figureOf, sentences } from '../page/words.ts';
import { titled } from './figures.ts';

const DETAIL_SHARE = 0.62;
const DETAIL_GAP = 12;
const MOST_NAMED = 6;

export function measures(data: ReportData): Section | undefined {
  const { controls, unresolved } = data.measures;
  const { barriers, signs } = controls;
  if ([barriers, signs.filter(({ proposed }) => proposed), unresolved].every((items) => items.length === 0))
    return undefined;
  const plans = floorPlans(data);
  return {
    title: 'Measures',
    opening: unresolved.length > 0 || plans.length === 0 ? 200 : 470,
    content: [
      ...under('Where a barrier is no answer', unresolved, ...unresolved.map((each) => remedies(data, each))),
      suggestion(data),
      ...plans,
      ...signsToPost(data),
      ...barriers.map((barrier) => detail(data, barrier)),
      signWording(data),
    ],
  };
}

export function suggestion({ measures: { controls, suggested }, units, width }: ReportData): Content {
  if (!suggested) return [];
  const added = {
    barriers: controls.barriers.filter(({ id }) => suggested.barriers.includes(id)),
    entrances: controls.entrances.filter(({ id }) => suggested.locks.includes(id)),
    signs: controls.signs.filter(({ id }) => suggested.signs.includes(id)),
  };
  return panel(
    DOUBT,
    [
      { text: 'Suggested, and not counted in the verdict', bold: true, color: DOUBT, marginBottom: 3 },
      list([...measuresOf(added, units), ...suggested.notes], width - 28),
      suggested.compliant === undefined
        ? []
        : suggested.compliant
          ? 'With these in place, every place would be within its limits.'
          : 'These alone would not bring every place within its limits.',
    ],
    width,
  );
}

function remedies({ site, units, width }: ReportData, { places, remedies: options }: Unresolved): Content {
  const [worst, ...others] = places;
  return {
    stack: [
      paragraph(
        sentences(
          `Over the limit: ${placeLabel(worst.place)} reaches ${levelLine(worst)}.`,
          worst.reason,
          others.length > 0 &&
            `The same antennas put ${listed(
              others.map(({ place }) => placeLabel(place)),
              MOST_NAMED,
            )} over a limit.`,
          options.length > 1 && 'Any one of these changes would do:',
          options.length === 0 &&
            'No single change of power, tilt, azimuth or height was found that would do.',
        ),
      ),
      table(
        options,
        [
          { head: 'Change', cell: ({ kind }) => capitalised(kind) },
          { head: 'What to do', cell: (remedy) => remedyLine(site, remedy, units).replaceAll('→', 'to') },
          { head: 'Outcome', cell: outcomeLine },
        ],
        width,
      ),
    ],
  };
}

function floorPlans(data: ReportData): Content[] {
  const {
    site,
    assessment,
    measures: { controls },
    units,
    width,
  } = data;
  const floors = wholeFloorsOf(site, assessment);
  const toPost = controls.signs.filter(({ proposed }) => proposed);
  return floors.flatMap((floor) => {
    const barriers = controls.barriers.filter(({ on }) =>
      on.some(({ id, kind, within }) => (within ?? id) === floor.id && kind === floor.kind),
    );
    const hasSigns = toPost.some(
      ({ position }) => isAtLevel(position[2], floor.z) && isOver(floor, position),
    );
    if (barriers.length === 0 && !(hasSigns && floor.parts.some(({ zones }) => zones.length > 0))) return [];
    const title = [placeTitle(floor), `: barriers and signs, at ${formatLength(floor.z, units)}`];
    return titled(title, measuresPlan(data, floor, barriers), width);
  });
}

function statusOf({ measures: { suggested } }: ReportData, { id, proposed }: BarrierFinding): string {
  return suggested?.barriers.includes(id) ? 'suggested' : proposed ? 'proposed' : 'existing';
}

function detail(data: ReportData, barrier: BarrierFinding): Content {
  const { units, width } = data;
  const { id, access, on, lengthM, areaM2, antennas, sign } = barrier;
  const [datum, posts] = [datumFor(data, barrier), postsOf(barrier)];
  const left = DETAIL_SHARE * width;
  const right = width - left - DETAIL_GAP;
  const figure = barrierDetail(data, barrier, datum, left);
  const schedule: Content[] = [
    facts(
      [
        ['On', on.map(placeTitle).join('; ') || 'No floor'],
        ['Admits', access === 'none' ? 'No one' : 'Trained workers only'],
        ['Length', lengthM > 0 ? formatSafeDistance(lengthM - 1e-6, units) : 'None: close the way in'],
        ['Encloses', formatM2(areaM2, units)],
        ['Antennas', listed(antennas, MOST_NAMED)],
        ['Sign', sign && `${sign.word}, ${sign.colourName}`],
      ],
      right,
      7.5,
    ),
  ];
  if (posts.length > 0 && posts.length <= MOST_POSTS) {
    schedule.push(
      table(
        [...posts.entries()],
        [
          { head: 'Post', cell: ([n]) => ({ text: postName(n), bold: true }) },
          ...['East', 'North'].map((head, axis) => ({
            head: `${head}, ${units}`,
            isFigure: true,
            cell: ([, post]: [number, number[]]) => figureOf(post[axis] - datum.at[axis], units),
          })),
        ],
        right,
        7,
      ),
      note(
        `From ${datum.name}. Sides are in ${units === 'm' ? 'metres' : 'feet'}. A blank outline round an antenna is its housing with the clearance.`,
      ),
    );
  }
  const content: Content = {
    columns: [
      { width: left, stack: [figure.content] },
      { width: right, stack: schedule },
    ],
    columnGap: DETAIL_GAP,
  };
  return titled(
    [/^barrier/i.test(id) ? capitalised(id) : `Barrier ${id}`, `, ${statusOf(data, barrier)}`],
    { ...figure, content },
    width,
  );
}

function signsToPost({ measures: { controls, suggested }, units, width }: ReportData): Content[] {
  const toPost = controls.signs.filter(({ proposed }) => proposed);
  return under(
    'Signs to post',
    toPost,
    table(
      toPost,
      [
        { head: 'Sign', cell: ({ id }) => id },
        { head: 'Signal word', cell: ({ word }) => ({ text: word, bold: true }) },
        { head: 'Status', cell: ({ id }) => (suggested?.signs.includes(id) ? 'Suggested' : 'Proposed') },
        { head: 'East, north, height', isFigure: true, cell: ({ position }) => formatSpot(position, units) },
      ],
      width,
    ),
  );
}

/** One face for each kind of sign that is to be posted. */
export function signWording({ site, standard, measures: { controls }, width }: ReportData): Content {
  const faces = new Map(
    controls.signs.flatMap(({ proposed, standard: face }) => (proposed && face ? [[face.word, face]] : [])),
  );
  if (faces.size === 0) return [];
  const contents = standard.categories?.signContents;
  return {
    stack: [
      heading('What the signs say', 0),
      signFaces([...faces.values()], site.info.contact ?? '', width),
      note(
        sentences(
          'These show the content, not the artwork: order signs made to the standard that applies at the site.',
          contents
            ? `Under ${contents.clause} each carries: ${contents.items.join('; ')}.`
            : 'Each needs a current contact.',
        ),
      ),
    ],
    unbreakable: true,
  };
}
