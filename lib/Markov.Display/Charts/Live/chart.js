// Lays an interactive Plotly figure over each still chart once it scrolls into view. On any failure the still picture stays.
(() => {
  /** @typedef {{ data: { legendgroup?: number }[], layout: { width: number }, config?: object }} Figure */

  /** @returns {string} The notebook's folder. Jupyter serves it under files/, not at the page's own address. */
  const folder = () => {
    const base = JSON.parse(document.getElementById('jupyter-config-data')?.textContent ?? '{}').baseUrl;
    return base //
      ? `${base}files/${location.pathname.slice(base.length).replace(/^((lab|doc)(\/workspaces\/[^/]+)?(\/tree)?|notebooks)\/?/, //
      '').replace(/[^/]*$/, '')}` //
      : '';
  };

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

  /** @returns {Promise<any>} Plotly, loaded once for the page. After a failure, the next chart tries again. */
  const load = () => window.markovPlotly ??= read(`${folder()}assets/plotly.min.js`)
    .catch(() => read(`${folder()}../assets/plotly.min.js`))
    .catch(() => { window.markovPlotly = null; });

  /** @param {HTMLElement} chart */
  const upgrade = async chart => {
    const plotly = await load();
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

  for (const chart of document.querySelectorAll('.mk-chart:not([data-seen])')) {
    chart.dataset.seen = '';
    new IntersectionObserver((entries, observer) => {
      if (!entries.some(entry => entry.isIntersecting)) return;
      observer.disconnect();
      upgrade(chart);
    }).observe(chart);
  }
})();
