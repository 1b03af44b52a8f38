// What the explorables share. Each output brings its own copy, so none depends on another cell.

/** @typedef {number[][]} Matrix */

var markovExplore = {
  /**
   * Brings to life each explorable of one kind that is still a picture.
   * @param {string} selector
   * @param {(root: HTMLElement, data: any, all: (selector: string) => any[]) => void} start
   */
  claim(selector, start) {
    for (const root of /** @type {NodeListOf<HTMLElement & {isLive?: boolean}>} */ (document.querySelectorAll(selector))) {
      const data = root.querySelector("script")?.textContent;
      // The script in an output that an earlier kit saved may have tried before the controls were in place.
      if (!data || (root.isLive && root.matches(".mk-awake"))) continue;
      root.isLive = true;
      start(root, JSON.parse(data), inner => [...root.querySelectorAll(inner)]);
      root.classList.add("mk-awake");
      // A notebook would take these keys for its own commands.
      root.addEventListener("keydown", event => {
        if (/^(Arrow|Page|Home|End|Enter| )/.test(event.key) && !event.shiftKey && !event.ctrlKey && !event.metaKey) event.stopPropagation();
      });
    }
  },

  /** @param {number[]} values */
  sum: values => values.reduce((total, value) => total + value, 0),

  /** @param {number} size @returns {Matrix} */
  identity: size => Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => +(i === j))),

  /**
   * A distribution times a stochastic matrix. Its sum is put back to 1, so that rounding cannot build up.
   * @param {number[]} row @param {Matrix} matrix
   */
  advance(row, matrix) {
    const next = row.map(() => 0);
    row.forEach((weight, i) => weight && matrix[i].forEach((entry, j) => next[j] += weight * entry));
    const total = this.sum(next);
    return next.map(value => value / total);
  },

  /** @param {Matrix} left @param {Matrix} right */
  times(left, right) {
    return left.map(row => this.advance(row, right));
  },

  /**
   * I + Q/rate, for a rate at which every state keeps a loop. The diagonal of the weights is ignored.
   * @param {Matrix} weights
   */
  uniformize(weights) {
    const exits = weights.map((row, i) => this.sum(row.filter((_, j) => j !== i)));
    const rate = 2 * Math.max(...exits) || 1;
    return { rate, matrix: weights.map((row, i) => row.map((weight, j) => i === j ? 1 - exits[i] / rate : weight / rate)) };
  },

  /**
   * The long-run share of time in each state, from each start. The loops remove any period, so the powers settle.
   * @param {Matrix} weights probabilities or rates
   */
  longRun(weights) {
    let { matrix } = this.uniformize(weights);
    // The slowest way through the chain is at least as likely as all its rarest arrows together.
    const squarings = 20 - this.sum(matrix.map(row => Math.log2(Math.min(...row.filter(Boolean)))));
    for (let k = 0; k < Math.min(squarings, 1100); k++) matrix = this.times(matrix, matrix);
    return matrix;
  },

  /**
   * Four decimals, or more where a probability would otherwise pass for 0 or 1. Readout.Probability does the same.
   * @param {number} p
   */
  probability: p => p === 0 ? "0" : p < 1e-4 ? p.toExponential(1) : p > 1 - 1e-12 ? "1" : p > 1 - 1e-6 ? "≈ 1" : p.toFixed(p > 1 - 1e-4 ? 7 : 4),

  /**
   * Sets a row of a table of bars.
   * @param {HTMLElement} row @param {number} value @param {number} [longRun]
   */
  bar(row, value, longRun) {
    const cells = row.querySelectorAll("td");
    row.style.setProperty("--p", `${value}`);
    cells[1].textContent = this.probability(value);
    if (longRun === undefined) return;
    row.style.setProperty("--v", `${longRun}`);
    cells[2].textContent = this.probability(longRun);
  },

  /**
   * Writes a slider's value beside it, and for a screen reader.
   * @param {HTMLInputElement} slider @param {string} text
   */
  caption(slider, text) {
    /** @type {Element} */ (slider.nextElementSibling).textContent = text;
    slider.setAttribute("aria-valuetext", text);
  },
};
