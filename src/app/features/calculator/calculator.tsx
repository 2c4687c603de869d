import './calculator.css';
import { Button, Stack } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { InputError } from '../../../base/errors.ts';
import {
  safeDistance,
  siteFileOfRadio,
  type Radio,
  type SafeDistance,
} from '../../../field/safe-distance.ts';
import { TIERS } from '../../../rules/standard.ts';
import { formatDensity, formatPower, formatSafeDistance } from '../../../units/format.ts';
import { closeDialog } from '../../core/shell/dialog.tsx';
import { openSite } from '../../core/state/document.ts';
import { setView, useView } from '../../core/state/view.ts';
import { GainTable } from './gain-table.tsx';
import { RadioForm, radioOf, useForm } from './radio-form.tsx';

function resultOf(radio: Radio): SafeDistance | InputError {
  try {
    return safeDistance(radio);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function Distances({ result }: { result: SafeDistance }): ReactNode {
  const units = useView((view) => view.units);
  return (
    <>
      <div className="gauges">
        {TIERS.map((tier) => {
          const { distanceM, computedM, limitWm2 } = result[tier];
          return (
            <div key={tier}>
              <b>{tier === 'public' ? 'Public' : 'Occupational'}</b>
              <output aria-label={`Safe distance, ${tier}`}>{formatSafeDistance(distanceM, units)}</output>
              <span className="note">
                {formatSafeDistance(distanceM, units === 'm' ? 'ft' : 'm')} · limit {formatDensity(limitWm2)}
                {computedM < distanceM &&
                  ` · the least allowed; the formula gives ${formatSafeDistance(computedM, units)}`}
              </span>
            </div>
          );
        })}
      </div>
      {result.warnings.map((warning) => (
        <p key={warning} className="verdict">
          {warning}
        </p>
      ))}
      <p className="note">
        R = √(EIRP ÷ 4πS) for {formatPower(result.eirpW)} EIRP, in the main beam, rounded up. It holds for
        this radio alone: other antennas nearby add to it.
      </p>
    </>
  );
}

export default function Calculator(): ReactNode {
  const form = useForm();
  const radio = useMemo(() => radioOf(form), [form]);
  const result = useMemo(() => resultOf(radio), [radio]);
  const isWrong = result instanceof InputError;
  const open = (): void => {
    openSite(siteFileOfRadio(radio), 'new');
    setView({ tab: 'assess' });
    closeDialog();
  };
  return (
    <div className="calculator">
      <Stack gap="md">
        <RadioForm fault={isWrong ? { at: result.place.at, reason: result.reason } : undefined} />
        {isWrong ? (
          <p className="verdict">No distance yet. {result.message}</p>
        ) : (
          <Distances result={result} />
        )}
        <Button mt="auto" disabled={isWrong} onClick={open}>
          Open as a site
        </Button>
      </Stack>
      {!isWrong && radio.power !== undefined && <GainTable radio={radio} eirpW={result.eirpW} />}
      {radio.power === undefined && (
        <p className="note">The table by gain needs a power, not an ERP or EIRP.</p>
      )}
    </div>
  );
}
