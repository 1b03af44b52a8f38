// The page carries Plotly, so its charts need not look for it.
window.markovPlotly = Promise.resolve(window.Plotly);
