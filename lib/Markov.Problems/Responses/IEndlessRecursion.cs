namespace Markov.Problems;

/// <summary>Marks the exception by which the guards in a notebook's code keep the stack from overflowing.</summary>
internal interface IEndlessRecursion
{
    const string Advice =
        "A recursive function needs a case that returns without calling it again, and each call must come nearer to that case.";

    /// <summary>What a check takes down for a call that ended so.</summary>
    static Response.Unusable Result { get; } =
        new($"Your function kept calling itself, until there was no room for more calls. {Advice}");

    /// <summary>Whether an error is such an exception, or wraps one.</summary>
    static bool Caused(Exception error) => error.GetBaseException() is IEndlessRecursion;
}
