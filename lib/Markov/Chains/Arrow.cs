namespace Markov;

/// <summary>A possible move of a chain.</summary>
/// <typeparam name="T">The number type.</typeparam>
/// <param name="From">Where the move starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Weight">Its probability in discrete time, or its rate in continuous time.</param>
public sealed record Arrow<T>(State From, State To, T Weight);
