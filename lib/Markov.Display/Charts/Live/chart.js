// Lays an interactive Plotly figure over each still chart once it scrolls into view. On any failure the still picture stays.
(() => {
  /** @typedef {{ data: { legendgroup?: number }[], layout: { width: number }, config?: object }} Figure */

  /** @param {string} url @returns {Promise<any>} Plotly, or a rejection if it is not there. */
  const read = async url => {
    if (location.protocol === 'file:') {
      await new Promise((onload, onerror) => //
        document.head.append(Object.assign(document.createElement('script'), { src: url, onload, onerror })));
    } else {
      const text = await (await fetch(url)).text();
      if (!text.slice(0, 99).includes('plotly.js v')) throw new Error(`${url} is not Plotly`);
      // With the host's module loader hidden, the file sets window.Plotly.
      new Function('define', 'module', 'exports', text)();
    }
    return window.Plotly;
  };

  /** Under Jupyter, what the server's addresses begin with. @type {string | undefined} */
  const base = JSON.parse(document.getElementById('jupyter-config-data')?.textContent ?? '{}').baseUrl;

  /**
   * Looks beside the notebook, then one folder up, then in the kernel's folder, which Jupyter serves wherever it was started.
   * @param {string} url @returns {Promise<any>} Plotly, or null.
   */
  const find = url => read(url)
    .catch(() => read(url.replace(/assets\/plotly(?!.*\/)/, '../$&')))
    .catch(error => base ? read(`${base}kernelspecs/.net-markov/plotly.min.js`) : Promise.reject(error))
    .catch(() => window.markovPlotly = null);

  /** @param {HTMLLinkElement | null} link @returns {Promise<any>} Plotly, loaded once for the page, or null. */
  const load = async link => {
    // The page's address does not say which notebook an output is in. Jupyter knows, and soon rewrites the link.
    if (base && !await window.markovPlotly && link.getAttribute('href').startsWith('assets')) {
      await new Promise(done => new MutationObserver(done).observe(link, { attributes: true }));
    }
    // If another chart's search fails, this one makes its own: it may be in another folder.
    for (let search; window.markovPlotly && window.markovPlotly !== search;) {
      const plotly = await (search = window.markovPlotly);
      if (plotly) return plotly;
    }
    return link && (window.markovPlotly = find(link.href));
  };

  /** @param {HTMLElement} chart */
  const upgrade = async chart => {
    const plotly = await load(chart.querySelector('link'));
    if (!plotly) return;
    /** @type {Figure} */
    const { data, layout, config } = JSON.parse(chart.lastElementChild.textContent);
    const stage = chart.querySelector('.mk-stage');
    const live = Object.assign(document.createElement('div'), { className: 'mk-live', ariaHidden: 'true' });
    stage.append(live);
    try {
      await plotly.newPlot(live, data, layout, { displaylogo: false, showTips: false, doubleClick: 'reset', ...config, responsive: false });
    } catch (error) {
      live.remove();
      throw error;
    }
    new ResizeObserver(() => { live.style.transform = `scale(${Math.min(1, stage.clientWidth / layout.width)})`; }).observe(stage);
    chart.classList.add('mk-on');
    for (const button of chart.querySelectorAll('.mk-themed button')) {
      Object.assign(button, { disabled: false, ariaPressed: 'true' }).onclick = () => {
        const visible = button.ariaPressed !== 'true';
        button.ariaPressed = visible;
        plotly.restyle(live, { visible }, data.flatMap((trace, i) => trace.legendgroup === +button.value ? i : []));
      };
    }
  };

  // A sanitiser removes the attribute, so a chart in an untrusted notebook on the same page is left alone.
  for (const chart of document.querySelectorAll('.mk-chart[data-seen=no]')) {
    chart.dataset.seen = 'yes';
    new IntersectionObserver((entries, observer) => {
      if (!entries.some(entry => entry.isIntersecting)) return;
      observer.disconnect();
      upgrade(chart);
    }).observe(chart);
  }
})();
