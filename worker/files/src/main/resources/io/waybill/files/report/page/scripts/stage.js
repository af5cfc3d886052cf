// The drawing with its views, its legend and its tip.
import { element, fill } from './elements.js';
import { drawFlows } from './flows.js';
import { fillLegend } from './legend.js';
import { drawMap } from './map.js';

export function mountStage(stage, network, choose) {
  const [holder, legend, tipBox] = ['.drawing', '.legend', '.tip'].map(part => stage.querySelector(part));
  const { mapped, tables } = network.data;
  const views = [
    tables.some(({ title }) => title === 'Changes') && { name: 'Changes', isMap: mapped, ofChanges: true },
    mapped && { name: 'Map', isMap: true },
    { name: 'Flows' },
  ].filter(Boolean);
  const buttons = views.map(next => element('button', { onclick: () => { view = next; draw(); } }, next.name));
  fill(stage.querySelector('.views'), views.length > 1 && buttons);
  const sizeNow = () => `${holder.clientWidth}×${holder.clientHeight}`;
  const sight = {};
  let [view] = views;
  let chosen = null;
  let drawnSize;
  let showChosen;

  function tip(lines, event) {
    tipBox.hidden = !lines;
    if (lines) {
      fill(tipBox, element('b', {}, lines[0]), lines[1]);
      const [x, y] = d3.pointer(event, stage);
      tipBox.style.left = `${Math.max(0, Math.min(x + 12, stage.clientWidth - tipBox.offsetWidth - 4))}px`;
      tipBox.style.top = `${y > 70 ? y - tipBox.offsetHeight - 10 : y + 18}px`;
    }
  }

  /** The legend comes first: the drawing gets the height that it leaves. */
  function draw() {
    buttons.forEach((button, index) => button.setAttribute('aria-pressed', views[index] === view));
    fillLegend(legend, network, view);
    drawnSize = sizeNow();
    showChosen = (view.isMap ? drawMap : drawFlows)(holder, network, { ofChanges: view.ofChanges, sight, choose, tip });
    showChosen(chosen);
  }

  function drawIfResized() {
    if (holder.clientWidth > 0 && sizeNow() !== drawnSize && !matchMedia('print').matches) draw();
  }

  new ResizeObserver(() => requestAnimationFrame(drawIfResized)).observe(holder);
  return {
    draw,
    show(place) {
      chosen = place;
      tip(null);
      showChosen(place);
    },
  };
}
