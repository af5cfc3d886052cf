// The plan as a flow diagram.
import { element, fontOf } from './elements.js';
import { roughly } from './figures.js';
import { flowGraph } from './flow-graph.js';
import { labelsOf } from './labels.js';
import { describe } from './network.js';

const PIXELS_PER_BAND = 26;
const BAR = 10;
const SPACE = 7;
/** A name gets at least this many pixels, or its figures are left out. They are never cut. */
const LEAST_NAME = 56;

/** Fills the holder at its present size, and returns a function that shows a chosen place, or none. */
export function drawFlows(holder, network, { ofChanges, choose, tip }) {
  const [width, height] = [holder.clientWidth, holder.clientHeight];
  const svg = d3.create('svg').attr('viewBox', [0, 0, width, height]).attr('role', 'img').attr('aria-label', 'Flow diagram of the plan')
    .on('click', event => event.target === svg.node() && choose(null));
  holder.replaceChildren(svg.node());
  const ruler = Object.assign(element('canvas', {}).getContext('2d'), { font: fontOf(600, 12) });
  const measure = text => ruler.measureText(text).width;
  const narrow = width < 560;
  const isLabelledBefore = node => (narrow ? node.sourceLinks : node.targetLinks).length === 0;

  /** Places the nodes, and gives each the `room` for its label. Where it can, that stands clear of the bands. */
  function layOut(graph) {
    const margin = end => {
      const inner = new Set(graph.links.map(link => link[end]));
      const longest = d3.max(graph.nodes.filter(node => !inner.has(node)), node => measure(node.name + node.figures));
      return narrow ? 12 : Math.min(0.3 * width, longest + 4 * SPACE);
    };
    const [left, right] = [margin('target'), margin('source')];
    const gap = Math.max(13, 0.3 * height / graph.nodes.length);
    d3.sankey().nodeWidth(BAR).nodePadding(gap).iterations(24).extent([[left, 52], [width - right, height - 28]])(graph);
    const last = d3.max(graph.nodes, node => node.layer);
    const between = (width - left - right - BAR) / last - BAR;
    for (const node of graph.nodes) {
      const outer = node.layer === 0 ? left : node.layer === last ? right : between;
      node.room = (narrow ? between / (node.layer >= last - 1 ? 2 : 1) : outer) - 2 * SPACE;
    }
  }

  function drawLabels(nodes) {
    const figuresWidth = node => measure(node.figures) + SPACE;
    const hasFigures = node => node.room - figuresWidth(node) >= Math.min(LEAST_NAME, measure(node.name));
    const fits = (text, node) => measure(text) <= node.room - (hasFigures(node) ? figuresWidth(node) : 0);
    const labels = new Map([...d3.group(nodes.data(), node => node.layer).values()].flatMap(column => [...labelsOf(column, fits)]));
    const texts = nodes.append('text').attr('dy', '0.35em')
      .attr('text-anchor', node => (isLabelledBefore(node) ? 'end' : 'start'))
      .attr('x', node => (isLabelledBefore(node) ? node.x0 - SPACE : node.x1 + SPACE)).attr('y', node => (node.y0 + node.y1) / 2);
    texts.append('tspan').attr('font-weight', 600).text(node => labels.get(node));
    texts.filter(hasFigures).append('tspan').attr('dx', SPACE).attr('fill', '#4a5668').text(node => node.figures);
  }

  return chosen => {
    svg.selectChildren().remove();
    const graph = flowGraph(network, chosen, Math.floor((height - 70) / PIXELS_PER_BAND), ofChanges);
    if (graph.links.length === 0) {
      svg.append('text').attr('x', width / 2).attr('y', height / 2).attr('text-anchor', 'middle')
        .text(ofChanges ? 'Nothing changes.' : 'Nothing is shipped.');
      return;
    }
    layOut(graph);
    svg.append('g').attr('fill', 'none').selectAll().data(graph.links).join('path')
      .attr('d', d3.sankeyLinkHorizontal())
      .attr('stroke', link => link.colour)
      .attr('stroke-width', link => Math.max(1, link.width))
      .attr('stroke-opacity', link => (!chosen ? 0.34 : [link.source.place, link.target.place].includes(chosen) ? 0.55 : 0.06))
      .on('pointermove', (event, link) => tip([`${link.source.name} → ${link.target.name}`, roughly(link.value)], event))
      .on('pointerleave', () => tip(null));

    const nodes = svg.append('g').selectAll().data(graph.nodes).join('g').attr('class', 'node')
      .on('click', (event, node) => choose(node.place ?? null))
      .on('pointermove', (event, node) => tip([node.name, node.place ? describe(node.place) : node.figures], event))
      .on('pointerleave', () => tip(null));
    nodes.append('rect').attr('rx', 2).attr('fill', node => node.colour)
      .attr('x', node => node.x0).attr('y', node => node.y0)
      .attr('width', BAR).attr('height', node => Math.max(2, node.y1 - node.y0));
    drawLabels(nodes);
  };
}
