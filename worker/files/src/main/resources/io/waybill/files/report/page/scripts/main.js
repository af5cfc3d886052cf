// Shows one plan at a time. The address names it, so that Back, a reload and a link all agree with the menu.
import { explore } from './explorer.js';

const plans = [...document.querySelectorAll('.plan')];
const menu = document.getElementById('plans');
const explored = new Set();

function openPlan() {
  const index = Math.max(0, plans.findIndex((plan, i) => location.hash === `#plan-${i + 1}`));
  plans.forEach((plan, i) => { plan.hidden = i !== index; });
  document.querySelectorAll('.comparison tbody a').forEach((link, i) => link.setAttribute('aria-current', i === index));
  if (menu) menu.selectedIndex = index;
  if (plans[index]?.querySelector('.data') && !explored.has(index)) {
    explored.add(index);
    explore(plans[index]);
  }
}

menu?.addEventListener('change', () => { location.hash = `plan-${menu.selectedIndex + 1}`; });
window.addEventListener('hashchange', openPlan);
openPlan();
