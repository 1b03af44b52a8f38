using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Markov.Cells;

/// <summary>Keeps a guard's exception from doing harm on its way out. Nothing is hooked until it is first used.</summary>
internal static class GuardThrows
{
    private const int ThrowsBetweenClearings = 32;

    // Each exception as it was before it had a trace.
    private static readonly ConditionalWeakTable<Exception, ExceptionDispatchInfo> Untraced = [];

    [ThreadStatic]
    private static int throws;

    [ThreadStatic]
    private static Exception? latest;

    static GuardThrows()
    {
        AppDomain.CurrentDomain.FirstChanceException += (_, thrown) => KeepTraceShort(thrown.Exception);
        try
        {
            ExceptionHandling.SetUnhandledExceptionHandler(EndsOnlyItsThread);
        }
        catch (Exception error) when (error is InvalidOperationException or PlatformNotSupportedException)
        {
            // The host has a handler of its own, or no threads.
        }
    }

    /// <summary>Is offered each error that would end the process, and says whether only its thread need end.</summary>
    public static Func<Exception, bool> KeepUnhandled { get; set; } = PrintTooDeep;

    /// <summary>The exception, ready to be thrown.</summary>
    public static Exception Prepare(Exception error)
    {
        Untraced.Add(error, ExceptionDispatchInfo.Capture(error));
        return latest = error;
    }

    /// <summary>Runs code that catches every exception, and throws again what a guard threw inside it.</summary>
    public static T EvenIfCaught<T>(Func<T> code)
    {
        latest = null;
        var result = code();
        return latest is null ? result : throw latest;
    }

    // Each level of an async recursion throws the exception again and copies its whole trace, which would take minutes.
    private static void KeepTraceShort(Exception thrown)
    {
        if (!Untraced.TryGetValue(thrown, out var untraced) || ++throws % ThrowsBetweenClearings != 0)
        {
            return;
        }

        try
        {
            untraced.Throw();
        }
        catch (Exception error) when (error == thrown)
        {
            // Throwing it has put the empty trace back.
        }
    }

    // On a thread or a timer that a cell started, nothing catches the exception, and it would end the process.
    private static bool EndsOnlyItsThread(Exception unhandled) =>
        IGuardException.In(unhandled) is GuardStoppedException || KeepUnhandled(unhandled);

    private static bool PrintTooDeep(Exception unhandled)
    {
        if (IGuardException.In(unhandled) is not TooDeepException tooDeep)
        {
            return false;
        }

        Console.Error.WriteLine($"A thread has ended. {tooDeep.Message}");
        return true;
    }
}
