import type { Content } from 'pdfmake/interfaces';
import type { Assessment, Standing } from '../../analysis/assessment.ts';
import { measuresOf } from '../../analysis/controls/wording.ts';
import { buildingNamer, inWords, newcomerLine, STANDINGS, verdictLine } from '../../analysis/wording.ts';
import type { ReportData } from '../data.ts';
import { list, panel } from '../page/blocks.ts';
import { shortened } from '../page/font.ts';
import { BAD, DOUBT, GOOD, MUTED } from '../page/style.ts';
import { capitalised, sentences } from '../page/words.ts';

const COLOURS: Record<Standing, string> = {
  complies: GOOD,
  'complies-with-measures': DOUBT,
  'does-not-comply': BAD,
  'not-assessed': MUTED,
};
const MOST_MEASURES = 4;

/** As in "the site …". A doubt about the model goes wherever the verdict does. */
export const conclusionOf = ({ standing, checks }: Assessment): string =>
  `${STANDINGS[standing]}${standing !== 'does-not-comply' && checks.length > 0 ? ', if the model is right' : ''}`;

const headlineOf = (assessment: Assessment): string =>
  assessment.standing === 'not-assessed' ? 'Not assessed' : `The site ${conclusionOf(assessment)}`;

export const existingLine = ({ existing, standing }: Assessment): string | undefined =>
  existing && standing !== 'not-assessed'
    ? `As it stands today, without what is proposed, the site ${existing.compliant ? 'complies' : 'does not comply'}.`
    : undefined;

const caveatsLine = ({ basis }: Assessment): string | false =>
  basis.length > 0 && `Read it with the notes on ${inWords(basis.map(({ title }) => `“${title}”`))}.`;

/** Long names are shortened here. The summary gives them in full. */
export function verdictPanel({ site, assessment, units, width }: ReportData, fontSize = 16): Content {
  const { standing, places, checks, coverage } = assessment;
  const brief = (name: string): string => shortened(name, 170, 10);
  const line = verdictLine({
    ...assessment,
    places: places.map(buildingNamer(site)).map((place) => ({ ...place, id: brief(place.id) })),
    checks: checks.map((check) => ({ ...check, subject: brief(check.subject) })),
  });
  const reason = line.slice(line.indexOf(': ') + 2);
  const proposed = standing === 'complies-with-measures' ? measuresOf(assessment.controls, units) : [];
  const more = proposed.length > MOST_MEASURES ? ['And the others that the summary lists.'] : [];
  const shown = [...proposed.slice(0, MOST_MEASURES - more.length), ...more];
  const colour = COLOURS[standing];
  return panel(
    colour,
    [
      { text: headlineOf(assessment), bold: true, fontSize, color: colour, margin: [0, 0, 0, 2] },
      list(
        shown.map((text) => shortened(text, 1.8 * width, 9)),
        width - 28,
      ),
      // Over the limit, the reason begins with a name, which stays as it was typed.
      {
        text: standing === 'does-not-comply' ? `Over the limit: ${reason}` : capitalised(reason),
        fontSize: 9.5,
      },
      {
        text: sentences(
          standing !== 'not-assessed' && coverage,
          caveatsLine(assessment),
          existingLine(assessment),
        ),
        color: MUTED,
      },
    ],
    width,
  );
}

/** A newcomer is answered for itself, whatever the others have done to the site. */
export function newcomerPanel({ assessment: { newcomer }, width }: ReportData): Content {
  if (!newcomer) return [];
  const { antennas, whereOver, sharesResponsibility, putsOver } = newcomer;
  const [subject, s, does] = antennas.length > 1 ? ['antennas', '', 'do'] : ['antenna', 's', 'does'];
  const [colour, finding] = sharesResponsibility
    ? [BAD, `share${s} responsibility for the excess`]
    : putsOver.length > 0
      ? [BAD, `put${s} the site over a limit`]
      : [GOOD, whereOver ? `${does} not share responsibility for the excess` : `fit${s} within the limits`];
  return panel(
    colour,
    [
      { text: `The proposed ${subject} ${finding}`, bold: true, fontSize: 11, color: colour },
      shortened(newcomerLine(newcomer), 4 * width, 9),
    ],
    width,
  );
}
