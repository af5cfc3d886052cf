// The plan as a flow diagram, with the smaller places of each kind gathered.

const PIXELS_PER_BAND = 26;

function drawFlows(holder, network, { choose, tip }) {
  const [width, height] = [holder.clientWidth, holder.clientHeight];
  const svg = d3.create('svg').attr('viewBox', [0, 0, width, height]).attr('role', 'img').attr('aria-label', 'Flow diagram of the plan');
  holder.replaceChildren(svg.node());

  function show(chosen) {
    svg.selectChildren().remove();
    const graph = flowGraph(network, chosen, Math.floor((height - 70) / PIXELS_PER_BAND));
    if (graph.links.length === 0) {
      svg.append('text').attr('x', width / 2).attr('y', height / 2).attr('text-anchor', 'middle').text('Nothing is shipped.');
      return;
    }
    // Where there is room, the names of the first and last columns stand clear of the bands.
    const narrow = width < 560;
    const [left, right] = narrow ? [12, 12] : [0.17 * width, 0.21 * width];
    const gap = Math.max(13, 0.3 * height / graph.nodes.length);
    d3.sankey().nodeWidth(10).nodePadding(gap).iterations(24).extent([[left, 52], [width - right, height - 28]])(graph);

    svg.on('click', event => event.target === svg.node() && choose(null));
    svg.append('g').attr('fill', 'none').selectAll().data(graph.links).join('path')
      .attr('d', d3.sankeyLinkHorizontal())
      .attr('stroke', link => link.source.colour)
      .attr('stroke-width', link => Math.max(1, link.width))
      .attr('stroke-opacity', link => (!chosen ? 0.3 : [link.source.place, link.target.place].includes(chosen) ? 0.55 : 0.06))
      .on('pointermove', (event, link) => tip([`${link.source.name} → ${link.target.name}`, roughly(link.value)], event))
      .on('pointerleave', () => tip(null));

    const nodes = svg.append('g').selectAll().data(graph.nodes).join('g').attr('class', 'node')
      .on('click', (event, node) => choose(node.place ?? null))
      .on('pointermove', (event, node) => tip([node.name, node.place ? describe(node.place) : roughly(node.amount)], event))
      .on('pointerleave', () => tip(null));
    nodes.append('rect').attr('rx', 2).attr('fill', node => node.colour)
      .attr('x', node => node.x0).attr('y', node => node.y0)
      .attr('width', node => node.x1 - node.x0).attr('height', node => Math.max(2, node.y1 - node.y0));
    const before = node => (narrow ? node.sourceLinks : node.targetLinks).length === 0;
    const names = nodes.append('text').attr('dy', '0.35em')
      .attr('text-anchor', node => (before(node) ? 'end' : 'start'))
      .attr('x', node => (before(node) ? node.x0 - 7 : node.x1 + 7)).attr('y', node => (node.y0 + node.y1) / 2);
    const letters = node => (narrow ? 14 : Math.floor((before(node) ? left : right) / 7) - 7);
    names.append('tspan').attr('font-weight', 600).text(node => shortened(node.name, letters(node)));
    if (!narrow) names.append('tspan').attr('dx', 6).attr('fill', '#4a5668').text(node => roughly(node.amount) + (node.demand ? ` of ${roughly(node.demand)}` : ''));
  }
  return { note: 'Widths are quantities', show };
}

/** Returns about `bands` nodes of each kind, the chosen place and its partners first, and their links. */
function flowGraph(network, chosen, bands) {
  const partners = new Set(chosen ? [...chosen.inbound, ...chosen.outbound].flatMap(lane => [lane.from, lane.to]) : []);
  const weight = p => (p.kind === 'destination' ? p.limit : p.amount);
  const nodeOf = new Map();
  for (const [kind, all] of d3.group(network.places.filter(p => weight(p) > 0), p => p.kind)) {
    const ranked = d3.sort(all, p => p !== chosen, p => !partners.has(p), p => -weight(p));
    // Destinations are gathered by who serves them, which keeps the bands from crossing.
    const groupOf = p => (kind === 'destination' ? nodeOf.get(p.inbound[0]?.from) : undefined);
    const own = ranked.length <= bands ? bands : Math.max(4, bands - new Set(ranked.map(groupOf)).size);
    const groups = [...ranked.slice(0, own).map(p => [p]), ...d3.group(ranked.slice(own), groupOf).values()];
    for (const group of groups) {
      const [first] = group;
      const node = group.length === 1 ? { name: first.name, colour: first.colour, place: first }
        : { name: `${figure(group.length)} others`, colour: groupOf(first)?.colour ?? IDLE };
      node.amount = d3.fsum(group, p => p.amount);
      node.demand = group.some(unmetShare) ? d3.fsum(group, p => p.limit) : null;
      group.forEach(p => nodeOf.set(p, node));
    }
  }

  const wanting = network.destinations.filter(unmetShare);
  const unmet = { name: 'Unmet', colour: UNMET, amount: d3.fsum(wanting, p => p.limit - p.amount) };
  const flows = [
    ...network.lanes.map(lane => [nodeOf.get(lane.from), nodeOf.get(lane.to), lane.quantity]),
    ...wanting.map(place => [unmet, nodeOf.get(place), place.limit - place.amount]),
  ];
  const sums = d3.flatRollup(flows, all => d3.fsum(all, flow => flow[2]), flow => flow[0], flow => flow[1]);
  const links = withoutCycles(sums.map(([source, target, value]) => ({ source, target, value })));
  return { nodes: [...new Set(links.flatMap(link => [link.source, link.target]))], links };
}

/** Lanes between depots can form a ring, which a flow diagram cannot show: its smallest link goes. */
function withoutCycles(links) {
  const onward = new Map();
  const reaches = (node, goal, seen) => node === goal
    || (!seen.has(node) && seen.add(node) && (onward.get(node) ?? []).some(next => reaches(next, goal, seen)));
  return d3.sort(links, link => -link.value).filter(({ source, target }) => {
    if (reaches(target, source, new Set())) return false;
    onward.set(source, [...(onward.get(source) ?? []), target]);
    return true;
  });
}
