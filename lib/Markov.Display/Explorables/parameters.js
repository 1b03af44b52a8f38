/** @typedef {number[][]} Polynomial each term is its coefficient, then the power of each parameter */

/**
 * @typedef {object} ParametersData
 * @property {boolean} discrete
 * @property {number[]} start
 * @property {number} until
 * @property {number} intervals how many pieces a curve has
 * @property {[width: number, height: number]} size of the plotting area
 * @property {number[][]} stops the values that each slider can take
 * @property {[from: number, to: number, top: Polynomial, bottom: Polynomial][]} arrows
 * @property {{states: number[], stopped: boolean}[]} curves each the chance of being in these states, or if stopped of never having left them
 * @property {string[]} names
 */

markovExplore.claim(".mk-parameters", (root, /** @type {ParametersData} */ data, all) => {
  const kit = markovExplore;
  const [sliders, paths, levels, rows, [status]] = [all("input"), all(".mk-curve"), all(".mk-level"), all("tbody tr"), all(".mk-status")];
  const [width, height] = data.size;

  /**
   * exp(Q·time), as a short Poisson series for a small time that is then squared.
   * @param {number[][]} rates @param {number} time
   */
  const exponential = (rates, time) => {
    const { rate, matrix } = kit.uniformize(rates);
    const squarings = Math.max(0, Math.ceil(Math.log2(rate * time)));
    let result = kit.identity(rates.length).map(row => {
      let [total, weight] = [row, 1];
      for (let k = 1; k < 20; k++) {
        row = kit.advance(row, matrix);
        weight *= rate * time / 2 ** squarings / k;
        total = total.map((value, j) => value + weight * row[j]);
      }
      return total.map(value => value / kit.sum(total));
    });
    for (let k = 0; k < squarings; k++) result = kit.times(result, result);
    return result;
  };

  /** @param {number[][]} weights */
  const evolve = weights => {
    const step = data.discrete ? weights : exponential(weights, data.until / data.intervals);
    const vectors = [data.start];
    while (vectors.length <= data.intervals) vectors.push(kit.advance(vectors[vectors.length - 1], step));
    return { vectors, longRun: kit.advance(data.start, kit.longRun(weights)) };
  };

  const update = () => {
    const values = sliders.map((slider, k) => data.stops[k][slider.value]);
    sliders.forEach((slider, k) => kit.caption(slider, `${values[k]}`));
    const evaluate = (/** @type {Polynomial} */ polynomial) => {
      const terms = polynomial.map(([coefficient, ...powers]) => powers.reduce((product, power, k) => product * values[k] ** power, coefficient));
      // 1 − p − q must be 0 for 0.7 and 0.3, and not what rounding leaves of it.
      return Math.abs(kit.sum(terms)) < 1e-14 * kit.sum(terms.map(Math.abs)) ? 0 : kit.sum(terms);
    };
    const weights = data.names.map(() => data.names.map(() => 0));
    data.arrows.forEach(([from, to, top, bottom]) => weights[from][to] = evaluate(top) / evaluate(bottom));
    const bad = data.arrows.find(([from, to]) => !(weights[from][to] >= 0 && weights[from][to] < Infinity));
    root.classList.toggle("mk-invalid", !!bad);
    status.textContent = !bad ? "" : `These values make the ${data.discrete ? "probability" : "rate"} from ${data.names[bad[0]]} to ${data.names[bad[1]]} `
      + `${weights[bad[0]][bad[1]] < 0 ? "negative" : "undefined"}. Move a slider back.`;
    if (bad) return;

    const free = evolve(weights);
    data.curves.forEach(({ states, stopped }, k) => {
      const { vectors, longRun } = stopped ? evolve(weights.map((row, i) => states.includes(i) ? row : row.map(() => 0))) : free;
      const share = (/** @type {number[]} */ vector) => kit.sum(states.map(i => vector[i]));
      const y = (/** @type {number[]} */ vector) => (height * (1 - share(vector))).toFixed(1);
      paths[k].setAttribute("d", `M${vectors.map((vector, i) => `${(width * i / data.intervals).toFixed(1)} ${y(vector)}`).join(" ")}`);
      levels[k].setAttribute("d", `M0 ${y(longRun)}H${width}`);
      const cells = rows[k].querySelectorAll("td");
      [vectors[data.intervals], longRun].forEach((vector, column) => cells[column].textContent = kit.probability(share(vector)));
    });
  };
  sliders.forEach(slider => slider.oninput = update);
  update();
});
