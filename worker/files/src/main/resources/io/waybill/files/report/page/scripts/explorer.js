// Joins a plan's drawing, panel and tables through the place and the product that are chosen.
import { element, fill } from './elements.js';
import { readNetwork, selectProduct } from './network.js';
import { fillPanel } from './panel.js';
import { mountStage } from './stage.js';
import { mountTables } from './tables.js';

export function explore(plan) {
  const part = name => plan.querySelector(`.${name}`);
  const data = JSON.parse(part('data').textContent);
  const network = readNetwork(data);
  part('explorer').classList.toggle('small', !data.mapped && network.places.length <= 16);
  const stage = mountStage(part('stage'), network, choose);
  const showInTables = mountTables(part('tables'), network, { choose, chooseProduct });
  const products = [null, ...data.products];
  const productMenu = element('select', { autocomplete: 'off', onchange: () => chooseProduct(products[productMenu.selectedIndex]) },
    products.map(product => element('option', {}, product?.name ?? 'All products')));
  let chosen = null;
  let chosenIn = part('panel');

  function choose(place) {
    const [last, focused] = [chosen, document.activeElement];
    if (place && !last) chosenIn = part('tables').contains(focused) ? part('tables') : part('panel');
    chosen = place;
    stage.show(place);
    fillText();
    if (place) {
      for (const name of ['stage', 'chosen']) part(name).scrollIntoView({ block: 'nearest' });
      plan.querySelector('.chosen h3').focus({ preventScroll: true });
    } else if (last && !focused.isConnected) {
      returnFocus(last, focused);
    }
  }

  /** The focused element has been replaced, so the focus goes to the button of the place that was chosen. */
  function returnFocus(place, focused) {
    const home = focused.closest('.chip, li') ? part('tables') : chosenIn;
    const buttons = [...home.querySelectorAll(`[data-place="${place.number}"]`), ...home.querySelectorAll('button')];
    buttons.find(button => button.checkVisibility())?.focus({ preventScroll: home === part('panel') });
  }

  function chooseProduct(product) {
    const focused = document.activeElement;
    productMenu.selectedIndex = products.indexOf(product);
    plan.classList.toggle('of-one-product', product !== null);
    selectProduct(network, product);
    stage.draw();
    fillText();
    if (!focused.isConnected) part('tables').querySelector('[aria-selected=true]').focus();
  }

  function fillText() {
    fillPanel(part('panel'), network, chosen, choose);
    showInTables(chosen);
  }

  fill(part('products'), products.length > 1 && [
    element('label', {}, 'Product ', productMenu),
    element('small', {}, 'The figures above are of all products. Below, shares of depots and trucks are those of this one.'),
  ]);
  stage.draw();
  fillText();
  document.addEventListener('keydown', event => event.key === 'Escape' && !plan.hidden && chosen && choose(null));
}
