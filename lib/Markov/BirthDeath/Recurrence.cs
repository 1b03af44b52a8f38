namespace Markov;

/// <summary>The three fates of an irreducible chain with infinitely many states.</summary>
public enum Recurrence
{
    /// <summary>
    /// Return is sure and takes a finite time on average. Only then is there a stationary distribution.
    /// </summary>
    PositiveRecurrent,

    /// <summary>Return is sure, but its mean time is infinite.</summary>
    NullRecurrent,

    /// <summary>The chain may never return.</summary>
    Transient,
}
