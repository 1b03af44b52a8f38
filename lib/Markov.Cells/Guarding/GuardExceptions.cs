using Markov.Problems;

namespace Markov.Cells;

/// <summary>What a guard throws.</summary>
internal interface IGuardException
{
    /// <summary>The <see cref="WatchedCell.Number"/> of the cell in which the guard stands.</summary>
    int Cell { get; }

    /// <summary>The guard's line in that cell, from 1.</summary>
    int Line { get; }

    /// <summary>What a guard threw, even if a task, a sort or a type's initialiser has wrapped it. Otherwise null.</summary>
    static IGuardException? In(Exception? error) =>
        error switch
        {
            null => null,
            IGuardException thrown => thrown,
            AggregateException many => many.InnerExceptions.Select(In).FirstOrDefault(found => found is not null),
            _ => In(error.InnerException),
        };
}

/// <summary>The code was told to stop.</summary>
internal sealed class GuardStoppedException(int cell, int line)
    : OperationCanceledException("The code was stopped."),
        IGuardException
{
    public int Cell => cell;

    public int Line => line;

    /// <summary>None, since it may have a million frames.</summary>
    public override string StackTrace => "";
}

/// <summary>Calls are nested so deeply that the stack is nearly full. The line is that of the function's head.</summary>
internal sealed class TooDeepException(int cell, int line)
    : Exception("A function kept calling itself, until there was no room for more calls."),
        IGuardException,
        IEndlessRecursion
{
    public int Cell => cell;

    public int Line => line;

    /// <summary>None, since it may have a million frames.</summary>
    public override string StackTrace => "";
}
