// Joins a plan's drawing, panel and tables through the place that is chosen.

function explore(plan) {
  const part = name => plan.querySelector(`.${name}`);
  const data = JSON.parse(part('data').textContent);
  const network = readNetwork(data);
  const views = new Map([...(data.mapped ? [['Map', drawMap]] : []), ['Flows', drawFlows]]);
  const tables = drawTables(part('tables'), data.tables, network, place => {
    choose(place);
    if (place) part('explorer').scrollIntoView({ block: 'nearest' });
  });
  part('explorer').classList.toggle('small', !data.mapped && network.places.length <= 16);
  let view = [...views.keys()][0];
  let drawing;
  let drawnWidth;
  let chosen = null;

  function choose(place) {
    chosen = place;
    tip(null);
    drawing.show(chosen);
    tables.show(chosen);
    fillPanel(part('panel'), network, chosen, choose);
  }

  function tip(lines, event) {
    const box = part('tip');
    box.hidden = !lines;
    if (lines) {
      box.replaceChildren(element('b', {}, lines[0]), lines[1]);
      const [x, y] = d3.pointer(event, part('stage'));
      box.style.left = `${Math.max(0, Math.min(x + 12, part('stage').clientWidth - box.offsetWidth - 4))}px`;
      box.style.top = `${y > 70 ? y - box.offsetHeight - 10 : y + 18}px`;
    }
  }

  function draw() {
    const kinds = [...new Set(network.places.map(place => place.kind)), ...(network.destinations.some(unmetShare) ? ['unmet'] : [])];
    const note = element('li', { className: 'note' }, '…');
    part('legend').replaceChildren(
      ...(view === 'Map' ? kinds : []).map(kind => element('li', {}, element('i', { className: `mark ${kind}` }), kind)),
      element('li', { className: 'hint' }, 'Choose a place to see its lanes'), note);
    part('views').replaceChildren(...(views.size > 1 ? [...views.keys()] : []).map(name =>
      element('button', { 'aria-pressed': name === view, onclick: () => { view = name; draw(); } }, name)));
    drawnWidth = part('drawing').clientWidth;
    drawing = views.get(view)(part('drawing'), network, { choose, tip });
    note.textContent = drawing.note;
    choose(chosen);
  }

  draw();
  new ResizeObserver(() => {
    const width = part('drawing').clientWidth;
    if (width > 0 && width !== drawnWidth && !matchMedia('print').matches) requestAnimationFrame(draw);
  }).observe(part('drawing'));
  plan.addEventListener('keydown', event => event.key === 'Escape' && choose(null));
}

const plans = [...document.querySelectorAll('.plan')];
const explored = new Set();

function openPlan(index) {
  plans.forEach((plan, i) => { plan.hidden = i !== index; });
  if (plans[index]?.querySelector('.data') && !explored.has(index)) {
    explored.add(index);
    explore(plans[index]);
  }
}

const menu = document.getElementById('plans');
menu?.addEventListener('change', () => openPlan(menu.selectedIndex));
openPlan(menu?.selectedIndex ?? 0);
