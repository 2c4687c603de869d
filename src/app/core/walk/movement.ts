import { clamp, degFromRad, signedDeg, type Vec3 } from '../../../geometry/vectors.ts';
import { STEP_M } from '../../../scene/people.ts';
import { sceneOf } from '../../../scene/scene.ts';
import { useDocument } from '../state/document.ts';
import { useWalker, useWalk } from './state.ts';
import { takeStep } from './steps.ts';

export type Move = 'forward' | 'back' | 'left' | 'right';

const SPEED_M_PER_S = 1.6;
const TURN_DEG_PER_S = 110;
/** What the shortest press does. */
const TAP = { metres: 0.5, degrees: 15 };
/** The monitor reads at least this often along the way, however slow the frames are. */
const LONGEST_STEP_M = 0.1;
const LONGEST_FRAME_S = 0.5;

const held = new Set<Move>();
const pending = { metres: 0, degrees: 0 };
let goal: Vec3 | undefined;
let frame: number | undefined;

const signOf = (plus: Move, minus: Move): number => Number(held.has(plus)) - Number(held.has(minus));

/** Takes up to `most` of what taps have asked for, or all of `most` while a key is held. */
function consumeMovement(key: keyof typeof pending, sign: number, most: number): number {
  if (sign !== 0 && sign * pending[key] < most) pending[key] = sign * most;
  const consumed = clamp(pending[key], -most, most);
  pending[key] -= consumed;
  return consumed;
}

function advance(azimuthDeg: number, metres: number): void {
  const steps = Math.ceil(metres / LONGEST_STEP_M);
  for (let i = 0; i < steps; i++) {
    const { to: at, heldOffBy } = takeStep(
      useDocument.getState().site,
      useWalker.getState().at,
      azimuthDeg,
      metres / steps,
    );
    if (heldOffBy !== useWalk.getState().heldOffBy) useWalk.setState({ heldOffBy });
    if (!at) {
      goal = undefined;
      return;
    }
    useWalker.setState({ at });
  }
}

function approach(to: Vec3, seconds: number): void {
  const { at, headingDeg } = useWalker.getState();
  const azimuthDeg = degFromRad(Math.atan2(to[0] - at[0], to[1] - at[1]));
  const left = Math.hypot(to[0] - at[0], to[1] - at[1]);
  const turn = 2 * TURN_DEG_PER_S * seconds;
  useWalker.setState({ headingDeg: headingDeg + clamp(signedDeg(azimuthDeg - headingDeg), -turn, turn) });
  if (left <= SPEED_M_PER_S * seconds) goal = undefined;
  advance(azimuthDeg, Math.min(left, SPEED_M_PER_S * seconds));
}

function run(last = performance.now()): void {
  frame ??= requestAnimationFrame(() => {
    const now = performance.now();
    const seconds = Math.min(LONGEST_FRAME_S, (now - last) / 1000);
    frame = undefined;
    if (goal) approach(goal, seconds);
    const headingDeg =
      useWalker.getState().headingDeg +
      consumeMovement('degrees', signOf('right', 'left'), TURN_DEG_PER_S * seconds);
    const metres = consumeMovement('metres', signOf('forward', 'back'), SPEED_M_PER_S * seconds);
    useWalker.setState({ headingDeg });
    advance(headingDeg + (metres < 0 ? 180 : 0), Math.abs(metres));
    if (goal || held.size > 0 || pending.metres !== 0 || pending.degrees !== 0) run(now);
  });
}

export function press(move: Move): void {
  if (held.has(move)) return;
  held.add(move);
  goal = undefined;
  if (move === 'forward' || move === 'back') pending.metres += move === 'forward' ? TAP.metres : -TAP.metres;
  else pending.degrees += move === 'right' ? TAP.degrees : -TAP.degrees;
  run();
}

export const release = (move: Move): void => void held.delete(move);

/** In a straight line. A place on another level is reached at once, as if by a ladder. */
export function walkTo(to: Vec3): void {
  halt();
  if (Math.abs(to[2] - useWalker.getState().at[2]) > STEP_M) {
    const heldOffBy = sceneOf(useDocument.getState().site).housingAt(to)?.antenna.id;
    useWalk.setState({ heldOffBy });
    if (heldOffBy === undefined) useWalker.setState({ at: to });
    return;
  }
  goal = to;
  run();
}

export function halt(): void {
  held.clear();
  Object.assign(pending, { metres: 0, degrees: 0 });
  goal = undefined;
}
