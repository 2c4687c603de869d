import { MOUSE, OrthographicCamera, PerspectiveCamera, TOUCH, Vector3 } from 'three';
import { OrbitControls } from 'three/examples/jsm/controls/OrbitControls.js';
import { clamp, degFromRad, radFromDeg } from '../../../geometry/vectors.ts';
import { poseOf } from '../../../field/pose.ts';
import type { CameraPose } from '../state/camera.ts';
import type { CameraView } from '../state/view.ts';
import { FIELD_OF_VIEW_DEG } from './framing.ts';

/** How far a parallel view stands back, and so how deep a site it can hold. */
const STAND_BACK_M = 3000;
/** Straight down, a camera has no heading. */
const STEEPEST_DEG = 89.999;

/** One view's camera with its controls, described by a `CameraPose`. */
export class Rig {
  readonly camera: PerspectiveCamera | OrthographicCamera;
  readonly controls: OrbitControls;
  aspect = 1;
  #fieldOfViewDeg = FIELD_OF_VIEW_DEG;

  constructor(readonly view: CameraView) {
    this.camera = Object.assign(view === 'orbit' ? new PerspectiveCamera() : new OrthographicCamera(), {
      manual: true,
    });
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera);
    Object.assign(this.controls, {
      zoomToCursor: true,
      minDistance: 0.3,
      maxDistance: 2e4,
      minZoom: 1e-4,
      maxZoom: 10,
    });
    if (view !== 'orbit') {
      this.controls.enableRotate = false;
      this.controls.mouseButtons.LEFT = MOUSE.PAN;
      this.controls.touches.ONE = TOUCH.PAN;
    }
  }

  get #spanPerDistance(): number {
    return 2 * Math.tan(radFromDeg(this.#fieldOfViewDeg / 2));
  }

  get pose(): CameraPose {
    const { target } = this.controls;
    const { x, y, z } = target.clone().sub(this.camera.position);
    return {
      target: target.toArray(),
      azimuthDeg: this.view === 'plan' ? 0 : degFromRad(Math.atan2(x, y)),
      downDeg: degFromRad(Math.atan2(-z, Math.hypot(x, y))),
      spanM: this.view === 'orbit' ? Math.hypot(x, y, z) * this.#spanPerDistance : 1 / this.camera.zoom,
      fieldOfViewDeg: this.#fieldOfViewDeg,
    };
  }

  set pose({ target, azimuthDeg, downDeg, spanM, fieldOfViewDeg = FIELD_OF_VIEW_DEG }: CameraPose) {
    const { view, camera, controls } = this;
    this.#fieldOfViewDeg = fieldOfViewDeg;
    const down = { orbit: clamp(downDeg, -89, 89), plan: STEEPEST_DEG, elevation: 0 }[view];
    const { forward } = poseOf(view === 'plan' ? 0 : azimuthDeg, down);
    const distance = view === 'orbit' ? spanM / this.#spanPerDistance : STAND_BACK_M;
    controls.target.set(...target);
    camera.position.set(...target).addScaledVector(new Vector3(...forward), -distance);
    camera.zoom = view === 'orbit' ? 1 : 1 / spanM;
    camera.lookAt(controls.target);
    this.project();
  }

  /** Suits the lens to the view's shape, and its depth range to the distance. */
  project(): void {
    const { camera, aspect } = this;
    const [width, height] = [Math.max(1, aspect), Math.max(1, 1 / aspect)];
    if (camera instanceof PerspectiveCamera) {
      const distance = camera.position.distanceTo(this.controls.target);
      const fov = 2 * degFromRad(Math.atan((height * this.#spanPerDistance) / 2));
      Object.assign(camera, { aspect, fov, near: distance / 50, far: 50 * distance + 1000 });
    } else {
      const sides = { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 };
      Object.assign(camera, sides, { near: 0, far: 2 * STAND_BACK_M });
    }
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  }

  /** Moves by a step of the keyboard. An orbit turns, unless it is told to slide. */
  nudge(rightward: number, upward: number, isSliding: boolean): void {
    const pose = this.pose;
    if (this.view === 'orbit' && !isSliding) {
      this.pose = {
        ...pose,
        azimuthDeg: pose.azimuthDeg - 10 * rightward,
        downDeg: pose.downDeg + 5 * upward,
      };
      return;
    }
    const { right, up } = poseOf(pose.azimuthDeg, pose.downDeg);
    const target = pose.target.map(
      (at, i) => at + 0.08 * pose.spanM * (rightward * right[i] + upward * up[i]),
    );
    this.pose = { ...pose, target: target as CameraPose['target'] };
  }

  zoom(factor: number): void {
    this.pose = { ...this.pose, spanM: clamp(this.pose.spanM / factor, 0.2, 1e4) };
  }
}
