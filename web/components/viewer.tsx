import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Report, ReportedConnection } from '../../src/report/schema.js';
import { BANDS, type Band, type Colouring } from '../scene/colouring.js';
import { View } from '../scene/view.js';
import type { Select } from '../selection.js';
import { StatusIcon } from './status-icon.js';

/** A pointer that moves further than this many pixels is turning the view, not picking. */
const CLICK_TRAVEL = 4;
const ZOOM_KEYS: Readonly<Record<string, number>> = { '+': 1.3, '=': 1.3, '-': 1 / 1.3 };

interface ViewerProps {
  readonly report: Report;
  readonly listed: ReadonlySet<ReportedConnection>;
  readonly selected?: ReportedConnection;
  readonly onSelect: Select;
  readonly onOverview: () => void;
}

export function Viewer({ report, listed, selected, onSelect, onOverview }: ViewerProps): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const pressed = useRef({ x: 0, y: 0 });
  const [view, setView] = useState<View | 'missing'>();
  const [colouring, setColouring] = useState<Colouring>('status');
  const shown = view === 'missing' ? undefined : view;
  const bands = BANDS[colouring];

  useEffect(() => {
    const made = View.on(canvas.current!);
    setView(made ?? 'missing');
    return () => made?.dispose();
  }, []);
  useEffect(() => shown?.show(report), [shown, report]);
  useEffect(() => shown?.emphasise({ bands, listed, selected }), [shown, bands, listed, selected]);
  useEffect(() => selected && shown?.flyTo(selected), [shown, selected?.id]);

  if (view === 'missing') {
    return (
      <section class="viewer missing" aria-label="3D view">
        <p class="empty">
          The 3D view needs WebGL, which this browser does not offer. Everything else works without it.
        </p>
      </section>
    );
  }
  const pick = ({ offsetX, offsetY }: MouseEvent): void => {
    if (Math.hypot(offsetX - pressed.current.x, offsetY - pressed.current.y) > CLICK_TRAVEL) return;
    const connection = shown?.pick(offsetX, offsetY);
    if (connection) onSelect({ id: connection.id });
  };
  const showAll = (): void => {
    onOverview();
    // By then the view has the room that the open connection took.
    requestAnimationFrame(() => shown?.showAll());
  };
  return (
    <section class="viewer" aria-label="3D view">
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label="The model. Arrow keys move it, with Shift they turn it, and plus and minus zoom."
        onPointerDown={({ offsetX, offsetY }) => Object.assign(pressed.current, { x: offsetX, y: offsetY })}
        onClick={pick}
        onKeyDown={({ key }) => key in ZOOM_KEYS && shown?.zoom(ZOOM_KEYS[key]!)}
      />
      <div class="view-tools">
        <fieldset class="switch" aria-label="Colour the screws by">
          {(['status', 'utilisation'] as const).map((own) => (
            <button type="button" key={own} aria-pressed={own === colouring} onClick={() => setColouring(own)}>
              {own === 'status' ? 'Status' : 'Utilisation'}
            </button>
          ))}
        </fieldset>
        <button type="button" onClick={showAll}>
          Whole model
        </button>
      </div>
      <div class="view-key">
        <ul class="legend" aria-label="Legend">
          {bands.map((band) => (
            <li key={band.name}>
              <Swatch {...band} /> {band.name}
            </li>
          ))}
        </ul>
        {!selected && <small>Click a screw to open it. Drag to turn, scroll to zoom.</small>}
      </div>
    </section>
  );
}

function Swatch({ symbol, colour, size }: Band): VNode {
  if (symbol) return <StatusIcon status={symbol} decorative />;
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <circle cx={8} cy={8} r={size / 2} fill={colour} />
    </svg>
  );
}
