// Follows the next cell that the notebook in front sends to its kernel, in window.labRun.
() => {
  const run = window.labRun = { id: '', hasBegun: false, hasEnded: false };
  const kernel = jupyterapp.shell.currentWidget.sessionContext.session.kernel;
  kernel.anyMessage.connect((_, { msg }) => {
    if (msg.header.msg_type === 'execute_request') run.id ||= msg.header.msg_id;
    if (msg.parent_header.msg_id !== run.id || msg.header.msg_type !== 'status') return;
    run.hasBegun = true;
    run.hasEnded ||= msg.content.execution_state === 'idle';
  });
}
