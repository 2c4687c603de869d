import { VERSION } from '../../base/version.ts';
import { nationalRuleOf } from '../../rules/national.ts';
import { sourcesOf } from '../../rules/sources.ts';
import type { ReportData } from '../data.ts';
import { list, type Section } from '../page/blocks.ts';
import { usesSurfaces } from './propagation.ts';
import { attributionOf } from './site.ts';

/** Only what this site's results draw on, each with what was taken from it. */
export function references({ site, standard, width }: ReportData): Section {
  const rule = nationalRuleOf(site);
  const hasDatasheets = sourcesOf(site.antennas).some(
    ({ transmitter }) => transmitter.pattern.type === 'datasheet',
  );
  const entries = [
    `${standard.id === 'custom' ? '' : `${standard.name}: `}${standard.citation}. The limits.`,
    standard.categories && `${standard.categories.clause}. The categories, with their measures and signs.`,
    standard.exemptionOf && '47 CFR 1.1307(b)(3). The exemptions from routine evaluation.',
    standard.sharedDutyClause && `${standard.sharedDutyClause}. The shared duty above 5% of a limit.`,
    rule && `${rule.citation}. The national limits.`,
    site.model === 'oet65' &&
      'FCC OET Bulletin 65, edition 97-01. The cylinder and aperture formulas, as secondary sources give them.',
    hasDatasheets &&
      'Recommendations ITU-R F.1336 and F.699. The patterns of antennas known only by a datasheet, as secondary sources give them.',
    usesSurfaces(site) &&
      'Recommendation ITU-R P.2040. The constants of materials, as tabulated in NVIDIA’s Sionna RT.',
    'ARPANSA, Environmental EME Reports. The rings of the table of levels at the ground.',
    attributionOf(site),
    `Isofield ${VERSION}, manual. The models, and their validation against full-wave calculations.`,
  ];
  return {
    title: 'References',
    content: [
      list(
        entries.filter((entry): entry is string => Boolean(entry)),
        width,
        true,
      ),
    ],
  };
}
