namespace Markov;

/// <summary>
/// Input that the library cannot use. The message says where the fault is, what it is and what to do next.
/// </summary>
public class MarkovException : Exception
{
    /// <summary>An error with its message.</summary>
    public MarkovException(string message)
        : base(message) { }

    /// <summary>An error with its message and the error that caused it.</summary>
    public MarkovException(string message, Exception innerException)
        : base(message, innerException) { }

    /// <summary>The stack trace, except in a notebook, where it would bury the message.</summary>
    public override string? StackTrace => Work.IsHosted ? "" : base.StackTrace;

    /// <summary>Whether a limit of exact arithmetic stopped work that may succeed in floating point.</summary>
    internal bool IsLimitOfExactWork { get; init; }

    /// <summary>The error in full, or in a notebook just its message.</summary>
    public override string ToString() => Work.IsHosted ? Message : base.ToString();
}
