/**
 * Whether JupyterLab has started and shows a notebook in front. If so, its panel gets a class for locators to find.
 * @param {string} name The notebook's path on the server.
 */
name => {
  window.jupyterapp?.restored.then(() => { window.labIsRestored = true; });
  const panel = window.jupyterapp?.shell.currentWidget;
  if (!window.labIsRestored || panel?.context?.path !== name || !panel.isRevealed) return false;
  for (const other of document.querySelectorAll('.jp-test-current')) other.classList.remove('jp-test-current');
  panel.addClass('jp-test-current');
  return true;
}
