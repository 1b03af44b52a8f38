using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Markov.Cells;

/// <summary>
/// What the guards that a host puts into a cell read and call. They are not for a person to write. A cell is compiled
/// without optimisation, so nothing is inlined: a guard reads a field itself, and calls only when that tells it to.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2211", Justification = "A property would cost a call in each pass of a loop.")]
public static class CellGuard
{
    // Neither field has an initialiser, which could make each read ask whether it has run.

    /// <summary>Whether some code, not necessarily the reader, has been told to stop.</summary>
    public static volatile bool Alert;

    /// <summary>
    /// The low end of a stretch of stack in which a function may begin without calling <see cref="Enter"/>. It is 0
    /// during an <see cref="Alert"/>.
    /// </summary>
    public static volatile nuint SafeStack;

    /// <summary>Throws if the caller has been told to stop. Otherwise gives false.</summary>
    /// <param name="cell">The number of the guard's cell.</param>
    /// <param name="line">The guard's line.</param>
    public static bool Poll(int cell, int line)
    {
        GuardedThread.Current.ThrowIfStopped(cell, line);
        return false;
    }

    /// <summary>The same at the start of a function, where it also throws if the stack is nearly full.</summary>
    /// <inheritdoc cref="Poll"/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Enter(int cell, int line)
    {
        GuardedThread.Current.Enter(cell, line);
        return false;
    }

    /// <summary>Begins a <c>finally</c> or a <c>Dispose</c>, which gets a moment to finish after Stop. Gives false.</summary>
    public static bool CleanUp()
    {
        GuardedThread.Current.BeginCleanUp();
        return false;
    }

    /// <summary>Whether a <c>catch</c> may take an exception. None may take Stop.</summary>
    /// <param name="caught">The exception.</param>
    /// <param name="inFunction">Such a clause may be part of an endless recursion, and would keep it going.</param>
    public static bool MayCatch(Exception caught, bool inFunction)
    {
        if (IGuardException.In(caught) is TooDeepException)
        {
            return !inFunction;
        }

        return !(GuardedThread.IsToldToStop && ComesOfStop(caught));
    }

    // Besides the guards, the library and a task throw the one, and a wait that the host ends throws the other.
    private static bool ComesOfStop(Exception? error) =>
        error switch
        {
            null => false,
            OperationCanceledException or ThreadInterruptedException => true,
            AggregateException many => many.InnerExceptions.Any(ComesOfStop),
            _ => ComesOfStop(error.InnerException),
        };
}
