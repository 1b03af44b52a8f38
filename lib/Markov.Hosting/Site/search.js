// Finds the sections that have every word typed. The index is loaded when the search is first opened.
(() => {
  /** @typedef {{ address: string, page: string, title: string, text: string }} Section */

  const mostShown = 20;
  const site = new URL('..', document.currentScript.src);
  const dialog = document.querySelector('.search');
  const [input, status, list, row] = ['input', '[role=status]', 'ul', 'template'].map(part => dialog.querySelector(part));

  /** @type {Promise<unknown> | undefined} */
  let index;

  /** @param {Section} section @param {string[]} words @returns {number} Zero if a word is missing. A word in the title counts most. */
  const score = (section, words) => words.reduce((product, word) => {
    const count = (/** @type {string} */ text) => text.toLowerCase().split(word).length - 1;
    return product * (20 * count(section.title) + 2 * count(section.page) + Math.min(10, count(section.text)));
  }, 1);

  /** @param {Section} section @param {string} word @returns {Node} */
  const describe = (section, word) => {
    const item = row.content.cloneNode(true);
    const start = section.text.lastIndexOf(' ', section.text.toLowerCase().indexOf(word) - 50) + 1;
    item.querySelector('a').href = new URL(section.address, site);
    item.querySelector('b').textContent = section.title;
    item.querySelector('small').textContent = section.page === section.title ? '' : section.page;
    item.querySelector('span').textContent = `${start > 0 ? '…' : ''}${section.text.slice(start, start + 160)}…`;
    return item;
  };

  input.oninput = async () => {
    await index;
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    const found = (words.length ? window.markovSections : [])
      .map(section => ({ section, score: score(section, words) })).filter(hit => hit.score > 0).sort((a, b) => b.score - a.score);
    list.replaceChildren(...found.slice(0, mostShown).map(hit => describe(hit.section, words[0])));
    status.textContent = words.length ? `Sections found: ${found.length}${found.length > mostShown ? `. These are the best ${mostShown}.` : ''}` : '';
  };
  input.onkeydown = event => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    list.querySelector('a')?.click();
  };
  list.onclick = () => dialog.close();
  Object.assign(document.querySelector('.bar .find'), { hidden: false }).onclick = () => {
    index ??= window.markovLoad('sections.js');
    dialog.showModal();
  };
})();
