// A machine drawn in its own units, which fills the stage and scales as one picture.

import './picture.css';
import { type JSX, type ReactNode, useRef } from 'react';
import { type Size, useSize } from '../controls/use-size';
import { Materials } from './materials';

export const USUAL_SIZE: Size = { width: 760, height: 400 };

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface PictureProps {
  readonly className: string;
  /** In its own units. */
  readonly size?: Size;
  /** SVG that stands still. It has a layer of its own, so that no lamp repaints it. */
  readonly art: ReactNode;
  /** HTML that lies over the art, in which a pixel is one of the art's units. */
  readonly children: ReactNode;
}

export function Picture({ className, size = USUAL_SIZE, art, children }: PictureProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  // Until it has been measured: SVG text that Chromium first lays out at a scale of 0 keeps the wrong size.
  const scale = Math.min(width / size.width, height / size.height) || 1;
  return (
    <div ref={frame} className={`picture ${className}`}>
      <svg className="picture-art" viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden>
        <Materials />
        {art}
      </svg>
      <div
        className="picture-controls"
        style={{ ...size, transform: `translate(-50%, -50%) scale(${scale})` }}
      >
        {children}
      </div>
    </div>
  );
}

interface PlacedProps extends Box {
  /** Enlarges it from its top left corner. */
  readonly scale?: number;
  readonly className?: string;
  readonly children: ReactNode;
}

/** Puts controls at their place in the picture. */
export function Placed({ x, y, width, height, scale, className = '', children }: PlacedProps): JSX.Element {
  return (
    <div
      className={`placed ${className}`}
      style={{ left: x, top: y, width, height, scale: scale?.toString() }}
    >
      {children}
    </div>
  );
}
