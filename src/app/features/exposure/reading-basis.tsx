import type { ReactNode } from 'react';
import type { Reading } from '../../../field/probe.ts';
import { hasAssumedHeight } from '../../../geo/imported.ts';
import type { Vec3 } from '../../../geometry/vectors.ts';
import { TIERS } from '../../../rules/standard.ts';
import { clearanceOf } from '../../../scene/people.ts';
import { sceneOf } from '../../../scene/scene.ts';
import { viewpointAt } from '../../../scene/viewpoint.ts';
import type { Structure } from '../../../site/site.ts';
import { formatDensity, formatLength, formatNumber } from '../../../units/format.ts';
import { useDocument } from '../../core/state/document.ts';
import { useView } from '../../core/state/view.ts';

function lossesOf(structure: Structure): string {
  const { id, wallLossDb = 0, roofLossDb = 0 } = structure;
  if (hasAssumedHeight(structure)) return `The losses of ${id} do not count, because its height is assumed.`;
  return `Inside ${id}, it is lowered by ${formatNumber(wallLossDb)} dB through a wall and ${formatNumber(roofLossDb)} dB through the roof.`;
}

/** What went into a reading. */
export function Basis({ reading, body }: { reading: Reading; body: boolean }): ReactNode {
  const site = useDocument((state) => state.site);
  const units = useView((view) => view.units);
  const at: Vec3 = [reading.x, reading.y, reading.z];
  const { reflection, shields = [] } = viewpointAt(site, at);
  const { directWm2, reflectedWm2 } = reading;
  const isPeak = TIERS.some((tier) => reading.governingPercent[tier] > reading[`${tier}Percent`]);
  return (
    <>
      <p className="note">
        {formatDensity(reading.powerDensityWm2)}, {formatNumber(reading.fieldVm)} V/m:{' '}
        {body ? 'the mean over the 2 m above the feet' : 'the value at this point'}
        {reflection > 1 && `, with reflection ×${reflection}`}.
        {directWm2 !== undefined &&
          reflectedWm2 !== undefined &&
          ` The direct rays give ${formatDensity(directWm2)}, and reflections add ${formatDensity(reflectedWm2)}.`}
        {isPeak && ' The totals follow the highest value on the body, which this standard limits too.'}
      </p>
      {shields.map((structure) => (
        <p key={structure.id} className="note">
          {lossesOf(structure)}
        </p>
      ))}
      {body && sceneOf(site).housingAt(at) && (
        <p className="note">
          This is within {formatLength(clearanceOf(site), units, 1)} of an antenna’s housing, where the
          verdict places no one. Working here needs the antenna switched off.
        </p>
      )}
    </>
  );
}
