using Markov.Worker;

// Deeper than the stack of a notebook's cells on any system, with room for the guards' reserve and larger frames.
const int StackBytes = 24 << 20;

var channel = new Channel();
var work = new Thread(() => Serve(channel, args is ["compile"]), StackBytes);
work.Start();
channel.ListenUntilClosed();

// The grader has gone, and nothing may run on without it.
System.Diagnostics.Process.GetCurrentProcess().Kill();

static void Serve(Channel channel, bool compiles)
{
    Confinement.Apply();
    if (compiles)
    {
        CompileService.Serve(channel);
    }
    else
    {
        WorkerDesk.Serve(channel);
    }
}
