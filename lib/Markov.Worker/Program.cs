using Markov.Worker;

// As deep a stack as a notebook's cells have on any system.
const int StackBytes = 16 << 20;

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
