using System.Collections;
using static Markov.Hosting.Reflect;

namespace Markov.Hosting;

/// <summary>
/// The engine keeps every event of a cell until the cell ends, so a loop that shows or updates a value would fill the
/// memory. This has it forget those that it has long since sent.
/// </summary>
internal sealed class EventBacklog(object context) : IObserver<object>
{
    // Above what PrintCap and DisplayCap let a client see, in all but a cell that writes letter by letter.
    private const int MostKept = 5_000;

    private int kept;

    /// <param name="context">The engine's KernelInvocationContext.</param>
    public static void Limit(object context) =>
        Try(() => ((IObservable<object>)Get(context, "KernelEvents")!).Subscribe(new EventBacklog(context)));

    public void OnNext(object value)
    {
        if (++kept > MostKept)
        {
            kept = 0;
            Try(Forget);
        }
    }

    public void OnError(Exception error) { }

    public void OnCompleted() { }

    private static void Empty(object replaySubject)
    {
        var buffer = Get(replaySubject, "_implementation")!;
        lock (Get(buffer, "_gate")!)
        {
            Call(Get(buffer, "_queue")!, "Clear");
        }
    }

    private object Forget()
    {
        ((IList)Get(Get(context, "Result"), "_events")!).Clear();
        Empty(Get(context, "_events")!);
        foreach (var part in ((IDictionary)Get(context, "_childCommands")!).Values)
        {
            Empty(part);
        }

        return this;
    }
}
