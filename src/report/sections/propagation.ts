import type { Content } from 'pdfmake/interfaces';
import { groupBy } from '../../base/group.ts';
import { listed } from '../../formats/listed.ts';
import { hasAssumedHeight } from '../../geo/imported.ts';
import { isShield } from '../../scene/viewpoint.ts';
import type { Site } from '../../site/site.ts';
import { formatNumber } from '../../units/format.ts';
import type { ReportData } from '../data.ts';
import { heading, paragraph } from '../page/blocks.ts';
import { table } from '../page/table.ts';
import { buildingName, capitalised, sentences, withReflection } from '../page/words.ts';

const MOST_NAMED = 10;

const BY_IMAGES =
  'Reflections come from images of each antenna in the ground, in roofs and in walls, and in a floor and a wall together. ' +
  'Each is weakened by its material’s Fresnel coefficient, for the polarisation that reflects more, and is added in phase ' +
  'with the direct wave, which errs high. A face reflects only where it is, and fades past its edge.';

export const usesSurfaces = (site: Site): boolean =>
  [site, ...site.areas, ...site.points].some(({ surfaces }) => surfaces);

export function reflectionLine({ reflection, surfaces }: Site): string {
  if (surfaces) return BY_IMAGES;
  return reflection === 1
    ? 'No reflection is allowed for: the antennas are taken to be in free space.'
    : `Power density is multiplied by ${formatNumber(reflection)} everywhere, to allow for reflections.`;
}

/** How reflections are allowed for, and every loss that is credited. */
export function propagation({ site, width }: ReportData): Content[] {
  const own = [...site.areas, ...site.points].filter(
    ({ reflection, surfaces }) => reflection !== site.reflection || surfaces !== site.surfaces,
  );
  const exceptions = [...groupBy(own, withReflection)].map(
    ([words, places]) =>
      `As an exception, levels at ${listed(
        places.map(({ id }) => id),
        50,
      )} are taken ${words}.`,
  );
  const materials = groupBy(
    [
      { id: 'the ground', material: site.groundMaterial ?? 'soil' },
      ...site.structures.map(({ id, material = 'concrete' }) => ({ id, material })),
    ],
    ({ material }) => material,
  );
  const shields = site.structures.filter(isShield);
  const attenuated = site.points.filter(({ attenuationDb }) => attenuationDb > 0);
  const decibels = (db = 0): string => `${formatNumber(db)} dB`;
  return [
    heading('Reflection and shielding'),
    paragraph(
      sentences(reflectionLine(site), ...exceptions, !site.surfaces && usesSurfaces(site) && BY_IMAGES),
    ),
    table(
      usesSurfaces(site) ? [...materials] : [],
      [
        { head: 'Material', cell: ([material]) => capitalised(material.replace('-', ' ')) },
        {
          head: 'Taken for',
          cell: ([, some]) =>
            listed(
              some.map(({ id }) => id),
              MOST_NAMED,
            ),
        },
      ],
      width,
    ),
    paragraph(
      sentences(
        'No credit is taken for shadows outdoors: a place behind a wall or a building gets the full level.',
        shields.length + attenuated.length > 0
          ? 'These losses are credited, as they were stated. A wall’s or a roof’s holds only inside that structure, from antennas outside it, and only where it has no openings.'
          : 'No loss is credited for any wall or roof.',
      ),
    ),
    table(
      shields,
      [
        { head: 'Structure', cell: ({ id }) => buildingName(site, id) },
        { head: 'Through a wall', isFigure: true, cell: ({ wallLossDb }) => decibels(wallLossDb) },
        { head: 'Through the roof', isFigure: true, cell: ({ roofLossDb }) => decibels(roofLossDb) },
        {
          head: 'Remark',
          cell: (each) => (hasAssumedHeight(each) ? 'Not credited: its height is assumed' : undefined),
        },
      ],
      width,
    ),
    table(
      attenuated,
      [
        { head: 'Named point', cell: ({ id }) => id },
        { head: 'Attenuation', isFigure: true, cell: ({ attenuationDb }) => decibels(attenuationDb) },
      ],
      width,
    ),
  ];
}
