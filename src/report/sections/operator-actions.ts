// What is asked of each operator, so that a site's manager can pass one row on to each.
import type { Content } from 'pdfmake/interfaces';
import { formatCut, formatTotal } from '../../analysis/power-wording.ts';
import { operatorLabel } from '../../analysis/spot.ts';
import { placeLabel } from '../../analysis/wording.ts';
import { listed } from '../../formats/listed.ts';
import { sourcesOf, type Source } from '../../rules/sources.ts';
import type { Antenna } from '../../site/site.ts';
import { formatPercent } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { note, under } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { operatorsIn } from '../page/words.ts';

const MOST_NAMED = 6;
const POWER_FIELDS = ['power', 'erp', 'eirp', 'count'];

function requestsOf(data: ReportData, operator: string): string[] {
  const { site, assessment, measures, workplans, coLocation } = data;
  const sources = sourcesOf(site.antennas).filter(({ antenna }) => antenna.operator === operator);
  const isOwn = (id: string): boolean => sources.some(({ antenna }) => antenna.id === id);
  const idsOf = (ids: string[]): string => listed([...new Set(ids.filter(isOwn))], MOST_NAMED);
  const whose = (test: (source: Source<Antenna>) => boolean): string =>
    idsOf(sources.filter(test).map(({ antenna }) => antenna.id));

  const shared = assessment.places.flatMap((place) =>
    place.responsible
      .filter((share) => share.operator === operator)
      .map(
        ({ percent }) =>
          `${placeLabel(place)} (up to ${formatPercent(percent)} of the ${place.access} limit)`,
      ),
  );
  const changed = idsOf(
    measures.unresolved.flatMap(({ remedies }) =>
      remedies.flatMap((each) =>
        each.kind === 'power' ? each.changes.map(({ antenna }) => antenna) : each.antennas,
      ),
    ),
  );
  const allowed =
    coLocation?.headroom?.fivePercent.transmitters.filter(({ antenna }) => isOwn(antenna)) ?? [];
  const fenced = measures.controls.barriers
    .filter(({ antennas }) => antennas.some(isOwn))
    .map(({ id }) => id);
  const reduced = whose(({ transmitter }) => transmitter.powerReduction < 1);
  const generic = whose(({ transmitter }) =>
    transmitter.assumed.some((field) => POWER_FIELDS.includes(field)),
  );
  const restricted = whose(({ transmitter }) => transmitter.occupationalOnly);
  return [
    shared.length > 0 && `Share in mending ${listed(shared, 3)}.`,
    changed && `Agree a change to ${changed}: see “Measures”.`,
    allowed.length > 0 &&
      `Keep ${idsOf(allowed.map(({ antenna }) => antenna))} to at most ${formatTotal(allowed)} in all: see “Co-location”.`,
    ...workplans.map(({ area, reductions }) => {
      const own = reductions.filter((reduction) => reduction.operator === operator);
      const cuts = own.map(({ antenna, band, factor }) => `${antenna} at ${band} (${formatCut(factor)})`);
      return own.length > 0 && `Before anyone uses ${area}, turn down ${listed(cuts, 4)}: see “Routes”.`;
    }),
    fenced.length > 0 && `Turn down on request for work behind ${listed(fenced, MOST_NAMED)}.`,
    reduced && `Confirm that the equipment enforces the power reduction factor of ${reduced}.`,
    generic && `Give the real power of ${generic}, for which a generic one is assumed.`,
    restricted && `Keep bystanders away from ${restricted}, which is for occupational use only.`,
  ].filter((request): request is string => Boolean(request));
}

export function operatorActions(data: ReportData): Content[] {
  const all = data.assessment.operators.map((operator) => ({
    operator,
    requests: requestsOf(data, operator),
  }));
  const asked = all.filter(({ requests }) => requests.length > 0);
  const spared = all.filter(({ requests }) => requests.length === 0).map(({ operator }) => operator);
  return under(
    'Actions by operator',
    asked,
    table(
      asked,
      [
        { head: 'Operator', cell: ({ operator }) => ({ text: operatorLabel(operator), bold: true }) },
        { head: 'What is asked', cell: ({ requests }) => requests.join('\n') },
      ],
      data.width,
    ),
    note(
      spared.length > 0
        ? `Nothing is asked of ${operatorsIn(spared)} but to keep to the powers in this report.`
        : '',
    ),
  );
}
