// Comforts on top of pages that read well without any script. It runs before the page is drawn, so that a chosen theme never flashes.
(() => {
  const root = document.documentElement;
  const assets = new URL('.', document.currentScript.src);
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

  /** @param {string} name The address of a script, from the assets. @returns {Promise<unknown>} */
  window.markovLoad = name => new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement('script'), { src: new URL(name, assets), onload, onerror }));
  });

  // A chart awaits this when it scrolls into view, so a page without charts never loads Plotly.
  /** @type {Promise<unknown> | undefined} */
  let plotly;
  window.markovPlotly = {
    /** @param {(plotly: unknown) => void} use */
    then: use => (plotly ??= window.markovLoad('plotly.min.js').then(() => window.Plotly, () => null)).then(use),
  };

  /** @param {string} [theme] The reader's new choice. Where storage is refused, it lasts for this page. */
  const applyTheme = theme => {
    try {
      if (theme) localStorage.setItem('markov-theme', theme);
      theme ??= localStorage.getItem('markov-theme');
    } catch { /* Storage is switched off. */ }
    if (theme) root.dataset.theme = theme;
  };

  const offerTheme = () => {
    const button = document.querySelector('.bar .theme');
    const isDark = () => root.dataset.theme ? root.dataset.theme === 'dark' : systemIsDark.matches;
    const show = () => { button.ariaPressed = String(isDark()); };
    button.onclick = () => {
      applyTheme(isDark() ? 'light' : 'dark');
      show();
    };
    systemIsDark.onchange = show;
    button.hidden = false;
    show();
  };

  const offerCopying = () => {
    for (const code of navigator.clipboard ? document.querySelectorAll('.code') : []) {
      const button = code.appendChild(Object.assign(document.createElement('button'), { className: 'button', textContent: 'Copy' }));
      button.onclick = async () => {
        button.textContent = await navigator.clipboard.writeText(code.firstElementChild.textContent).then(() => 'Copied', () => 'Not allowed');
        setTimeout(() => { button.textContent = 'Copy'; }, 1500);
      };
    }
  };

  const offerDownload = () => {
    const link = document.querySelector('.opening [download]');
    if (!link || location.protocol !== 'file:') return;
    link.addEventListener('click', async event => {
      event.preventDefault();
      link.download = decodeURIComponent(link.href.split('/').at(-1));
      const carried = () => URL.createObjectURL(new Blob([window.markovNotebook], { type: 'application/x-ipynb+json' }));
      link.href = await window.markovLoad(`${link.href}.js`).then(carried, () => link.href);
      link.click();
    }, { once: true });
  };

  const followReading = () => {
    const contents = document.querySelector('.contents');
    const links = [...contents.querySelectorAll('.sections a')];
    const mark = () => {
      const current = links.findLast(link => document.getElementById(link.getAttribute('href').slice(1)).getBoundingClientRect().top < innerHeight / 3);
      links.forEach(link => { link.ariaCurrent = link === current ? 'location' : null; });
    };
    addEventListener('scroll', mark, { passive: true });
    mark();
    contents.scrollTop = (contents.querySelector('[aria-current=page]')?.offsetTop ?? 0) - innerHeight / 3;
    contents.onclick = event => event.target.closest('a') && contents.matches(':popover-open') && contents.hidePopover();
  };

  // Whatever scrolls sideways must be within the keyboard's reach, and nothing else should stop the Tab key.
  const reachWideParts = () => {
    const observer = new ResizeObserver(entries => {
      for (const { target } of entries) {
        if (target.scrollWidth > target.clientWidth + 1 && getComputedStyle(target).overflowX === 'auto') target.tabIndex = 0;
        else target.removeAttribute('tabindex');
      }
    });
    const mayScroll = 'main :is(pre, table, .katex-display, .output, .mk, .mk-row > *, .mk-panels > *)';
    document.fonts.ready.then(() => document.querySelectorAll(mayScroll).forEach(part => observer.observe(part)));
  };

  applyTheme();
  addEventListener('DOMContentLoaded', () => [offerTheme, offerCopying, offerDownload, followReading, reachWideParts].forEach(start => start()));
})();
